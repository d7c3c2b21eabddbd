import { type ReactNode, useState } from 'react';
import { checkCredential } from '../../../vault/check-credential.ts';
import type { Credential } from '../../../vault/slots.ts';
import { useVault } from '../session-hooks.ts';
import { ProofForm } from './proof-form.tsx';

interface PassphraseGateProps {
  submitLabel: string;
  /** What is shown until then, if it is more than the form. */
  renderClosed?(form: ReactNode): ReactNode;
  children: ReactNode;
}

/** Shows its children only once the vault's passphrase or passkey has been given again. */
export function PassphraseGate({
  submitLabel,
  renderClosed = (form) => form,
  children,
}: PassphraseGateProps): ReactNode {
  const vault = useVault();
  const [passed, setPassed] = useState(false);

  async function check(proof: Credential, signal: AbortSignal): Promise<void> {
    await checkCredential(vault, proof);
    if (!signal.aborted) setPassed(true);
  }

  return passed ? children : renderClosed(<ProofForm submitLabel={submitLabel} onProof={check} />);
}
