import { isError } from '../i18n/app-catalog.ts';
import { backupErrors } from './backup-errors.ts';
import {
  type BackupFile,
  type BackupNote,
  type OpenedBackup,
  openBackupFile,
  parseBackupFile,
  writeBackupFile,
} from './backup-file.ts';
import { vaultErrors } from './errors.ts';
import { MAX_FILE_MEGABYTES } from './file-limit.ts';
import type { KeySlot } from './header.ts';
import { type Credential, createSlot, importAndWipe, unwrapVaultKey } from './slots.ts';
import type { Vault } from './vault.ts';

export interface Backup {
  readonly text: string;
  /** Of the accounts that were read back from `text`. */
  readonly secretIds: readonly string[];
}

export const secretIdsIn = ({ contents }: OpenedBackup): string[] =>
  [...contents.accounts.values()].map(({ secretId }) => secretId);

// A passkey is tied to one site's address, and a backup has to outlive that.
const portableSlots = (vault: Vault): KeySlot[] =>
  vault.header.slots.filter(({ type }) => type !== 'passkey');

/** A backup that the vault's own passphrase and recovery code open, checked by decrypting it again. */
export async function writeBackup(
  vault: Vault,
  note: BackupNote,
  slots = portableSlots(vault),
): Promise<Backup> {
  // From memory, so that it also works once the browser has erased the storage.
  const { header, key, records, sealed } = await vault.sealPortable();
  const text = await writeBackupFile(key, { ...header, slots }, sealed, note);
  if (text.length > MAX_FILE_MEGABYTES * 1e6)
    throw backupErrors.too_large({ megabytes: MAX_FILE_MEGABYTES });
  const opened = await openBackupFile(parseBackupFile(JSON.parse(text)), key);
  if (opened.integrity !== 'intact' || opened.contents.records.size !== records)
    throw backupErrors.check_failed();
  return { text, secretIds: secretIdsIn(opened) };
}

/** A backup on request: `proof` must open the vault, and `separate` then takes its place in the file. */
export async function makeBackup(
  vault: Vault,
  now: number,
  proof: Credential,
  separate?: Credential,
): Promise<Backup> {
  await vault.refresh().catch((error) => {
    if (vault.isLocked) throw error;
  });
  const vaultKey = await unwrapVaultKey(vault.header, proof);
  try {
    if (!separate) return await writeBackup(vault, { createdAt: now });
    const others = portableSlots(vault).filter(({ type }) => type !== separate.type);
    const backup = await writeBackup(vault, { createdAt: now }, [
      await createSlot(vault.header, vaultKey, separate),
      ...others,
    ]);
    // The new slot has never been opened; the vault's own just was.
    const { integrity } = await unlockBackup(parseBackupFile(JSON.parse(backup.text)), separate);
    if (integrity !== 'intact') throw backupErrors.check_failed();
    return backup;
  } finally {
    vaultKey.fill(0);
  }
}

export interface UnlockedBackup extends OpenedBackup {
  readonly file: BackupFile;
  readonly key: CryptoKey;
}

export async function unlockBackup(
  file: BackupFile,
  credential: Credential,
): Promise<UnlockedBackup> {
  const vaultKey = await unwrapVaultKey(file.header, credential).catch((error) => {
    throw isError(error, vaultErrors.unreadable) ? backupErrors.damaged() : error;
  });
  const key = await importAndWipe(vaultKey);
  return { ...(await openBackupFile(file, key)), file, key };
}

/** What the user should be told about a backup that opened, if anything. */
export function backupWarning({
  integrity,
  contents,
}: OpenedBackup): ReturnType<typeof backupErrors.altered> | undefined {
  if (integrity === 'altered' || (integrity === 'unverified' && contents.damaged.size > 0))
    return backupErrors.altered();
  return integrity === 'unverified' ? backupErrors.unverified() : undefined;
}
