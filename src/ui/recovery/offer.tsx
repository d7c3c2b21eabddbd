import { followUp } from '../session/follow-up.ts';
import { RecoveryCodeSheet } from './recovery-code-sheet.tsx';

/** For when the last recovery code has just stopped working. */
export function offerNewRecoveryCode(passphrase: string): void {
  followUp.set((close) => <RecoveryCodeSheet knownPassphrase={passphrase} onClose={close} />);
}
