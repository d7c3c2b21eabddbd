import { type ReactNode, useState } from 'react';
import { type ShownCode, siteState } from '../../../core/ways-in.ts';
import { hasSlot } from '../../../vault/header.ts';
import type { Vault } from '../../../vault/vault.ts';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { showToast } from '../../kit/toast.ts';
import { ProofForm } from '../passphrase/proof-form.tsx';
import { useKeptProof } from '../passphrase/use-kept-proof.ts';
import { useSession, useVault } from '../session-hooks.ts';
import { NewCode } from './new-code.tsx';
import { recoveryTexts, siteCodeTexts } from './texts.ts';

function closeAsSaved(vault: Vault, onClose: () => void): void {
  showToast((siteState(vault) ? siteCodeTexts : recoveryTexts).done());
  onClose();
}

export function RecoveryCodeSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const vault = useVault();
  const [proof, prove] = useKeptProof();
  return (
    <Sheet title={t(recoveryTexts.title())} onClose={onClose}>
      {proof ? (
        <NewCode proof={() => proof} onSaved={() => closeAsSaved(vault, onClose)} />
      ) : (
        <>
          <p>{t(recoveryTexts.lead())}</p>
          <ProofForm submitLabel={t(commonTexts.continue())} onProof={prove} />
        </>
      )}
    </Sheet>
  );
}

/** For when the recovery code has just been used, or has ended with the vault key. */
export function NewCodeOffer({
  passphrase,
  wasReplaced = false,
  onClose,
}: {
  passphrase: string;
  /** The code that was used has a successor, which the user may not have. */
  wasReplaced?: boolean;
  onClose(): void;
}): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const [hadCode] = useState(hasSlot(vault.header, 'recovery'));
  // Any code that is shown opens the vault, so ask before adding one to a code that still works.
  const [isWanted, setIsWanted] = useState(!hadCode);
  return (
    <Sheet title={t(recoveryTexts.title())} onClose={onClose}>
      {!hadCode && <Callout tone="warning">{t(recoveryTexts.oldCodeEnded())}</Callout>}
      {isWanted ? (
        <NewCode
          proof={(signal) => session.passphrase(passphrase, signal)}
          onSaved={() => closeAsSaved(vault, onClose)}
        />
      ) : (
        <>
          <p>{t(wasReplaced ? siteCodeTexts.usedReplacedCode() : recoveryTexts.stillWorks())}</p>
          <Button variant={wasReplaced ? 'primary' : undefined} onClick={() => setIsWanted(true)}>
            {t(recoveryTexts.replace())}
          </Button>
        </>
      )}
      <Button variant={isWanted || wasReplaced ? 'quiet' : 'primary'} onClick={onClose}>
        {t(commonTexts.notNow())}
      </Button>
    </Sheet>
  );
}

/** For the code that came with a new vault key. The site's new backup counts only once it is confirmed. */
export function NewKeyCodeSheet({
  shown,
  passphrase,
  onClose,
}: {
  shown: ShownCode;
  passphrase: string;
  onClose(): void;
}): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();
  return (
    <Sheet title={t(recoveryTexts.title())} onClose={onClose}>
      <Callout>{t(siteCodeTexts.keyReplaced())}</Callout>
      <NewCode
        shown={shown}
        proof={(signal) => session.passphrase(passphrase, signal)}
        onSaved={() => closeAsSaved(vault, onClose)}
      />
    </Sheet>
  );
}
