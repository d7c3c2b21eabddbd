import { isError } from '../i18n/app-catalog.ts';
import { type UnlockedBackup, unlockBackup } from '../vault/backup.ts';
import { backupErrors } from '../vault/backup-errors.ts';
import type { BackupFile } from '../vault/backup-file.ts';
import { forgetBackups } from '../vault/backup-status.ts';
import { formerKeyIds } from '../vault/keys.ts';
import type { Credential } from '../vault/slots.ts';
import type { Vault } from '../vault/vault.ts';
import { type ParsedFile, parseDeviceFile } from './device-file.ts';
import { syncErrors } from './errors.ts';
import type { Folder } from './folder.ts';
import { mergeContents } from './merge.ts';
import { putSyncState, type SyncState } from './state.ts';

/** The folder's vault files, those under the latest key first. */
export async function readVaultFiles(folder: Folder): Promise<BackupFile[]> {
  const found: ParsedFile[] = [];
  for (const deviceId of await folder.list())
    found.push(parseDeviceFile((await folder.read(deviceId)) ?? ''));
  const files = found.filter((file) => typeof file !== 'string');
  if (files.length === 0 && found.includes('newer')) throw backupErrors.newer();
  return files.sort((a, b) => formerKeyIds(b.header).length - formerKeyIds(a.header).length);
}

/** Nothing says which device's recovery code is the one that the user has kept, so all are taken. */
function withEveryRecoverySlot(file: BackupFile, files: readonly BackupFile[]): BackupFile {
  const others = files
    .filter(({ header }) => header.keyId === file.header.keyId)
    .flatMap(({ header }) => header.slots.filter(({ type }) => type === 'recovery'));
  const slots = new Map([...others, ...file.header.slots].map((slot) => [slot.id, slot]));
  return { ...file, header: { ...file.header, slots: [...slots.values()] } };
}

/** Each device has slots of its own, so any device's passphrase or recovery code will do. */
export async function unlockAny(
  files: readonly BackupFile[],
  credential: Credential,
): Promise<UnlockedBackup> {
  let failure: unknown = syncErrors.no_vault();
  const refusal = credential.refusal() as Error & { key: string };
  for (const file of files) {
    try {
      const opened = await unlockBackup(file, credential);
      if (opened.integrity === 'intact')
        return { ...opened, file: withEveryRecoverySlot(file, files) };
      failure = backupErrors.damaged();
    } catch (error) {
      if (!isError(error, refusal) && !isError(error, backupErrors.damaged)) throw error;
      failure = error;
    }
  }
  throw failure;
}

/**
 * Moves this vault under another device's key and slots and merges that device's records, all in
 * one transaction. `state` is given when this is also the moment of connecting.
 */
export function adoptVault(
  vault: Vault,
  { file, key, contents }: UnlockedBackup,
  state?: SyncState,
): Promise<void> {
  return vault.change((change) => {
    const ours = change.header;
    const sameVault = ours.vaultId === file.header.vaultId;
    const retired = sameVault ? [...formerKeyIds(ours), ours.keyId] : [];
    const former = new Set([...formerKeyIds(file.header), ...retired]);
    former.delete(file.header.keyId);
    change.header = { ...file.header, copyId: ours.copyId, formerKeyIds: [...former] };
    change.newKey = key;
    mergeContents(change, contents, !sameVault);
    forgetBackups(change);
    if (state) putSyncState(change, state);
  });
}
