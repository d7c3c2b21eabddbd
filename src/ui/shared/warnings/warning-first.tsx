import { type ReactNode, useState } from 'react';
import { unreadWarnings, type Warning } from '../../../vault/warnings.ts';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { useVault, useVaultSnapshot } from '../session-hooks.ts';
import { type RenderSheet, sheetOverList } from '../sheet-over-list.ts';
import { warningTexts } from './texts.ts';

function useWarning(): Warning | undefined {
  useVaultSnapshot();
  return unreadWarnings(useVault())[0];
}

function WarningSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const warning = useWarning();
  return (
    <Sheet title={t(warningTexts.title())} onClose={onClose}>
      {warning && <Callout tone="warning">{t(warningTexts[warning]())}</Callout>}
      <Button variant="primary" onClick={onClose}>
        {t(commonTexts.continue())}
      </Button>
    </Sheet>
  );
}

/** For a warning that arises while other sheets cover the list. */
export const showWarning = (): void =>
  sheetOverList.set((close) => <WarningSheet onClose={close} />);

function WarningFirst({ children }: { children: ReactNode }): ReactNode {
  const [isPassed, setPassed] = useState(useWarning() === undefined);
  return isPassed ? children : <WarningSheet onClose={() => setPassed(true)} />;
}

/** Shows a sheet over the list. It would cover an unread warning, so that gets a sheet before it. */
export const offerAfterWarning = (render: RenderSheet): void =>
  sheetOverList.set((close) => <WarningFirst>{render(close)}</WarningFirst>);
