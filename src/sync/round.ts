import type { Message } from '../i18n/message.ts';
import type { BackupFile } from '../vault/backup-file.ts';
import type { Change, Vault } from '../vault/vault.ts';
import type { Folder } from './folder.ts';
import { putSyncState, readSyncState, type SyncState } from './state.ts';

export interface SyncReport {
  /** What was found wrong in the folder. None of it changed the vault. */
  readonly warnings: Message[];
  /** Files under a vault key that replaced ours, which need their passphrase. */
  readonly newKeyFiles: BackupFile[];
  /** By device, the text of each file that may hold changes we lack; empty if it was refused. */
  readonly unmerged: Map<string, string>;
}

/** One pass over the folder, with the state as it was at the start. */
export interface Round extends SyncReport {
  readonly vault: Vault;
  readonly folder: Folder;
  readonly state: SyncState;
}

/** Does nothing once the user has disconnected, or connected anew, during the round. */
export function updateState(
  { vault, state }: Round,
  update: (current: SyncState, change: Change) => Partial<SyncState>,
): Promise<void> {
  return vault.change((change) => {
    const current = readSyncState(vault);
    if (current?.deviceId === state.deviceId)
      putSyncState(change, { ...current, ...update(current, change) });
  });
}
