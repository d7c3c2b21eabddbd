// All that only an open vault needs is reached through here, so that the lock screen loads without it.
import { noteEvent } from '../vault/history/log.ts';
import type { Vault } from '../vault/vault.ts';

export { openFound } from '../vault/access.ts';
export { releaseExpired } from '../vault/trash-copies.ts';
export { isReminderDue, notePassphraseSeen } from './passphrase-seen.ts';

export function noteUnlock(vault: Vault, slotType: string): Promise<void> {
  if (slotType === 'passkey') return noteEvent(vault, 'unlockedByPasskey');
  return noteEvent(vault, slotType === 'recovery' ? 'unlockedByRecovery' : 'unlockedByPassphrase');
}
