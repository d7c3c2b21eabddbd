import { type ReactNode, useState } from 'react';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { Printable } from '../../kit/printable.tsx';
import { Sheet } from '../../kit/sheet.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { PassphraseGate } from '../../shared/passphrase/passphrase-gate.tsx';
import { RecoverySheet } from '../../shared/recovery/recovery-sheet.tsx';
import { recoverySheetTexts } from '../../shared/recovery/texts.ts';
import { useSiteStatus } from '../../shared/use-site-status.ts';
import { useSyncState } from '../../shared/use-sync-state.ts';

/** The recovery sheet holds the sync credential, so mount this only after the passphrase. */
function PrintRecoverySheet(): ReactNode {
  const t = useText();
  return (
    <Printable label={t(recoverySheetTexts.name())}>
      <RecoverySheet isProven />
    </Printable>
  );
}

/** The page that says how to get the accounts back, with a line to copy the recovery code onto. */
export function InstructionsSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const state = useSyncState();
  const site = useSiteStatus();
  return (
    <Sheet title={t(recoverySheetTexts.name())} onClose={onClose}>
      <p>{t(recoverySheetTexts.printLead())}</p>
      {state && !site ? (
        <PassphraseGate submitLabel={t(commonTexts.continue())}>
          <PrintRecoverySheet />
        </PassphraseGate>
      ) : (
        <Printable primary>
          <RecoverySheet isProven={false} />
        </Printable>
      )}
    </Sheet>
  );
}

/** A warning whose remedy is to print the recovery sheet. */
export function PrintOffer({ children }: { children: ReactNode }): ReactNode {
  const t = useText();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Callout
        tone="warning"
        actions={
          <Button variant="quiet" onClick={() => setIsOpen(true)}>
            {t(recoverySheetTexts.name())}
          </Button>
        }
      >
        {children}
      </Callout>
      {isOpen && <InstructionsSheet onClose={() => setIsOpen(false)} />}
    </>
  );
}
