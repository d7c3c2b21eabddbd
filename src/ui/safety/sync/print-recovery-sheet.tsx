import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { PassphraseGate } from '../../shared/passphrase/passphrase-gate.tsx';
import { RecoverySheet } from '../protect/recovery-sheet.tsx';
import { protectTexts } from '../protect/texts.ts';
import { useSafety } from '../use-safety.ts';
import { storeTexts } from './stores/texts.ts';
import { syncTexts } from './texts.ts';
import '../../kit/printable.css';

/** The recovery sheet holds the sync credential, so mount this only after the passphrase. */
export function PrintRecoverySheet(): ReactNode {
  const t = useText();
  const safety = useSafety();
  return (
    <>
      <Button icon={Printer} onClick={() => print()}>
        {t(storeTexts.printSheet())}
      </Button>
      {createPortal(
        <div className="printable">
          <RecoverySheet safety={safety} isProven />
        </div>,
        document.body,
      )}
    </>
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
            {t(storeTexts.printSheet())}
          </Button>
        }
      >
        {children}
      </Callout>
      {isOpen && (
        <Sheet title={t(protectTexts.sheet())} onClose={() => setIsOpen(false)}>
          <p>{t(protectTexts.printLead())}</p>
          <PassphraseGate submitLabel={t(syncTexts.continue())}>
            <PrintRecoverySheet />
          </PassphraseGate>
        </Sheet>
      )}
    </>
  );
}
