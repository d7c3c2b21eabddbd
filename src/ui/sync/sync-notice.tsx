import { RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { syncErrors } from '../../sync/errors.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { onDemand } from '../kit/on-demand.tsx';
import { useStore } from '../kit/store.ts';
import { commonTexts } from '../kit/texts.ts';
import { safetyTexts } from '../safety/texts.ts';
import { followUp } from '../session/follow-up.ts';
import { syncStatus } from './runner.ts';
import { syncTexts } from './texts.ts';

const SyncSheet = onDemand(async () => (await import('./sync-sheet.tsx')).SyncSheet);

/** Says that sync is in trouble if it is, else shows `children`. Merely being offline is no trouble. */
export function SyncNotice({ children }: { children: ReactNode }): ReactNode {
  const t = useText();
  const key = useStore(syncStatus).problem?.key;
  const [putOffKey, setPutOffKey] = useState<string>();
  if (!key || key === putOffKey || (key === syncErrors.unreachable.key && !navigator.onLine))
    return children;
  const actions = (
    <>
      <Button variant="quiet" onClick={() => setPutOffKey(key)}>
        {t(commonTexts.notNow())}
      </Button>
      <Button
        variant="quiet"
        onClick={() => followUp.set((close) => <SyncSheet onClose={close} />)}
      >
        {t(safetyTexts.review())}
      </Button>
    </>
  );
  return (
    <Callout tone="warning" icon={RefreshCw} actions={actions}>
      {t(syncTexts.troubled())}
    </Callout>
  );
}
