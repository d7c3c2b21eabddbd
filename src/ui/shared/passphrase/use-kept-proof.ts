import { useEffect, useState } from 'react';
import { checkCredential } from '../../../vault/check-credential.ts';
import { type KeptProof, keepProof } from '../../../vault/kept-proof.ts';
import type { Credential } from '../../../vault/slots.ts';
import { useVault } from '../session-hooks.ts';

type Prove = (credential: Credential, signal: AbortSignal) => Promise<void>;

/** One proof for several steps. It is wiped when the component goes, as on closing or locking. */
export function useKeptProof(): [KeptProof | undefined, Prove] {
  const vault = useVault();
  const [proof, setProof] = useState<KeptProof>();
  useEffect(() => proof?.forget, [proof]);

  async function prove(credential: Credential, signal: AbortSignal): Promise<void> {
    const [kept] = await keepProof(credential, (given) => checkCredential(vault, given));
    if (signal.aborted) kept.forget();
    else setProof(kept);
  }
  return [proof, prove];
}
