import type { Session } from '../../../core/session.ts';
import { keepProof } from '../../../vault/kept-proof.ts';
import { openByPassphraseOrCode } from '../../../vault/passphrase-or-code.ts';
import type { Credential } from '../../../vault/slots.ts';

/**
 * Opens a backup with its passphrase or recovery code. Until it ends, `onOpened` can use the proof
 * without a second key derivation. Only a recovery code's proof lasts longer.
 */
export async function openByTyped<Opened>(
  session: Session,
  typed: string,
  signal: AbortSignal,
  open: (proof: Credential) => Promise<Opened>,
  onOpened: (opened: Opened, proof: Credential) => Promise<void>,
): Promise<void> {
  const [kept, [opened, proof]] = await keepProof(session.passphrase(typed, signal), (passphrase) =>
    openByPassphraseOrCode(typed, passphrase, open),
  );
  try {
    signal.throwIfAborted();
    await onOpened(opened, proof.type === 'recovery' ? proof : kept);
  } finally {
    kept.forget();
  }
}
