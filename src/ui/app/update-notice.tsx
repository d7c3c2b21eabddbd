import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { watchForUpdates } from '../../pwa/updates.ts';
import { waitingArrival } from '../arrivals/waiting-arrival.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { createStore, useStore } from '../kit/store.ts';
import { commonTexts } from '../kit/texts.ts';
import type { Session } from '../session/session.ts';
import { appTexts } from './texts.ts';

const pendingUpdate = createStore<(() => void) | undefined>(undefined);

export function offerUpdates(session: Session): void {
  watchForUpdates({
    onUpdateReady: pendingUpdate.set,
    canReload: () => session.state.get().phase !== 'open' && !waitingArrival.get(),
  });
}

/** The offer of a new version if there is one, else `children`: one notice at a time. */
export function UpdateNotice({ children }: { children?: ReactNode }): ReactNode {
  const t = useText();
  const apply = useStore(pendingUpdate);
  if (!apply) return children;
  const actions = (
    <>
      <Button variant="quiet" onClick={() => pendingUpdate.set(undefined)}>
        {t(commonTexts.notNow())}
      </Button>
      <Button variant="quiet" onClick={apply}>
        {t(appTexts.update())}
      </Button>
    </>
  );
  return (
    <Callout icon={RefreshCw} actions={actions}>
      {t(appTexts.updateReady())}
    </Callout>
  );
}
