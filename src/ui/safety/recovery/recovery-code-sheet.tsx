import type { ReactNode } from 'react';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { showToast } from '../../kit/toast.ts';
import { ProofForm } from '../../shared/passphrase/proof-form.tsx';
import { useKeptProof } from '../../shared/passphrase/use-kept-proof.ts';
import { useSession } from '../../shared/session-hooks.ts';
import { sheetOverList } from '../../shared/sheet-over-list.ts';
import { NewCode } from './new-code.tsx';
import { recoveryTexts } from './texts.ts';

interface RecoveryCodeSheetProps {
  /** When the user has only just chosen it. */
  knownPassphrase?: string;
  onClose(): void;
}

export function RecoveryCodeSheet({ knownPassphrase, onClose }: RecoveryCodeSheetProps): ReactNode {
  const t = useText();
  const session = useSession();
  const [proof, prove] = useKeptProof();

  function onSaved(): void {
    showToast(recoveryTexts.done());
    onClose();
  }

  function content(): ReactNode {
    if (knownPassphrase !== undefined)
      return (
        <>
          <Callout tone="warning">{t(recoveryTexts.oldCodeEnded())}</Callout>
          <NewCode
            proof={(signal) => session.passphrase(knownPassphrase, signal)}
            onSaved={onSaved}
          />
          <Button variant="quiet" onClick={onClose}>
            {t(commonTexts.notNow())}
          </Button>
        </>
      );
    if (proof) return <NewCode proof={() => proof} onSaved={onSaved} />;
    return (
      <>
        <p>{t(recoveryTexts.lead())}</p>
        <ProofForm submitLabel={t(recoveryTexts.continue())} onProof={prove} />
      </>
    );
  }

  return (
    <Sheet title={t(recoveryTexts.title())} onClose={onClose}>
      {content()}
    </Sheet>
  );
}

/** For when the last recovery code has just stopped working. */
export function offerNewRecoveryCode(passphrase: string): void {
  sheetOverList.set((close) => <RecoveryCodeSheet knownPassphrase={passphrase} onClose={close} />);
}
