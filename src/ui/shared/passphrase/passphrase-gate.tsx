import { type ReactNode, useState } from 'react';
import { checkCredential } from '../../../vault/check-credential.ts';
import type { Credential } from '../../../vault/slots.ts';
import { useVault } from '../session-hooks.ts';
import { ProofForm } from './proof-form.tsx';

interface PassphraseGateProps {
  submitLabel: string;
  children: ReactNode;
}

/** Shows its children only once the vault's passphrase or passkey has been given again. */
export function PassphraseGate({ submitLabel, children }: PassphraseGateProps): ReactNode {
  const vault = useVault();
  const [passed, setPassed] = useState(false);

  async function check(proof: Credential, signal: AbortSignal): Promise<void> {
    await checkCredential(vault, proof);
    if (!signal.aborted) setPassed(true);
  }

  return passed ? children : <ProofForm submitLabel={submitLabel} onProof={check} />;
}
