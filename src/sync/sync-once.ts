import { sha256Hex } from '../crypto/digest.ts';
import type { Message } from '../i18n/message.ts';
import { writeBackup } from '../vault/backup.ts';
import { type BackupFile, openBackupFile } from '../vault/backup-file.ts';
import { recordBackup } from '../vault/backup-status.ts';
import { portableFingerprint } from '../vault/fingerprint.ts';
import type { VaultHeader } from '../vault/header.ts';
import { formerKeyIds } from '../vault/keys.ts';
import type { Change, Vault } from '../vault/vault.ts';
import { syncErrors } from './errors.ts';
import { deviceFileName, type Folder } from './folder.ts';
import { parseDeviceFile } from './join.ts';
import { mergeContents } from './merge.ts';
import { isRemoved, putSyncState, readSyncState, type SyncState } from './state.ts';

export interface SyncReport {
  /** What was found wrong in the folder. None of it changed the vault. */
  readonly warnings: Message[];
  /** Files under a vault key that replaced ours, which need their passphrase. */
  readonly newKeyFiles: BackupFile[];
}

interface Round extends SyncReport {
  readonly vault: Vault;
  readonly folder: Folder;
  readonly state: SyncState;
}

/** Does nothing once the user has disconnected, or connected anew, during the round. */
function updateState(
  { vault, state }: Round,
  update: (current: SyncState, change: Change) => Partial<SyncState>,
): Promise<void> {
  return vault.change((change) => {
    const current = readSyncState(vault);
    if (current?.deviceId === state.deviceId)
      putSyncState(change, { ...current, ...update(current, change) });
  });
}

/** Whether `theirs` has the key to move to. Of two that were made at once, every device picks the same. */
function supersedes(theirs: VaultHeader, ours: VaultHeader): boolean {
  const [theirPast, ourPast] = [formerKeyIds(theirs), formerKeyIds(ours)];
  if (theirPast.includes(ours.keyId) !== ourPast.includes(theirs.keyId))
    return theirPast.includes(ours.keyId);
  if (theirPast.length !== ourPast.length) return theirPast.length > ourPast.length;
  // A key that replaced none is damage.
  return theirPast.length > 0 && theirs.keyId > ours.keyId;
}

async function takeIn(round: Round, deviceId: string): Promise<unknown> {
  const { vault, folder, state, warnings } = round;
  const known = state.peers[deviceId];
  const text = await folder.read(deviceId);
  if (text === undefined) return known && warnings.push(syncErrors.rolled_back());
  const digest = await sha256Hex(text);
  const { keyId } = vault.header;
  const isMerged = digest === known?.digest && keyId === known.keyId;
  // An unchanged file can still mend a damaged record.
  if (isMerged && vault.snapshot().damagedCount === 0) return undefined;

  const badFile = syncErrors.bad_file({ file: deviceFileName(deviceId) });
  const file = parseDeviceFile(text);
  if (file?.header.vaultId !== vault.header.vaultId) return warnings.push(badFile);
  if (file.header.keyId !== keyId) {
    // Listed all the same, so that the user can remove a device that will never catch up.
    const unread = { name: deviceId.slice(0, 8), sequence: 0 };
    if (!known)
      await updateState(round, ({ peers }) => ({ peers: { ...peers, [deviceId]: unread } }));
    if (supersedes(file.header, vault.header)) return round.newKeyFiles.push(file);
    return warnings.push(formerKeyIds(vault.header).length > 0 ? syncErrors.old_key() : badFile);
  }
  const { note, contents } = await vault.withKey((key) => openBackupFile(file, key));
  if (note?.deviceId !== deviceId) return warnings.push(badFile);
  const sequence = Number(note.sequence);
  if (sequence < (known?.sequence ?? 0)) return warnings.push(syncErrors.rolled_back());
  return updateState(round, ({ peers }, change) => {
    mergeContents(change, contents);
    return {
      peers: {
        ...peers,
        [deviceId]: {
          name: String(note.deviceName),
          sequence,
          digest,
          keyId,
          writtenAt: note.createdAt,
        },
      },
    };
  });
}

async function upload(round: Round, now: number): Promise<void> {
  const { vault, folder, state, warnings } = round;
  const { deviceId, deviceName, uploaded } = state;
  const fingerprint = await portableFingerprint(vault);
  const isInPlace =
    uploaded && uploaded.digest === (await sha256Hex((await folder.read(deviceId)) ?? ''));
  if (isInPlace && uploaded.fingerprint === fingerprint) return;
  if (uploaded && !isInPlace) warnings.push(syncErrors.rolled_back());

  // Stored first, so that an upload that is cut short is simply made again.
  const sequence = state.sequence + 1;
  await updateState(round, () => ({ sequence, uploaded: undefined }));
  const { text, secretIds } = await writeBackup(vault, {
    createdAt: now,
    deviceId,
    deviceName,
    sequence,
  });
  await folder.write(deviceId, text);
  if ((await folder.read(deviceId)) !== text) throw syncErrors.not_webdav();
  const digest = await sha256Hex(text);
  await updateState(round, () => ({ uploaded: { digest, fingerprint } }));
  await recordBackup(vault, secretIds, now);
}

/** Merges the other devices' files, then uploads ours if it has changed. Run one at a time. */
export async function syncOnce(
  vault: Vault,
  folder: Folder,
  state: SyncState,
  now: number,
): Promise<SyncReport> {
  const round: Round = { vault, folder, state, warnings: [], newKeyFiles: [] };
  const listed = await folder.list();
  for (const deviceId of new Set([...listed, ...Object.keys(state.peers)])) {
    if (deviceId !== state.deviceId && !isRemoved(vault, deviceId)) await takeIn(round, deviceId);
  }
  if (isRemoved(vault, state.deviceId)) throw syncErrors.removed();
  // The old key may have leaked, so nothing more is published under it.
  if (round.newKeyFiles.length === 0) await upload(round, now);
  for (const deviceId of listed) if (isRemoved(vault, deviceId)) await folder.remove(deviceId);
  return { warnings: round.warnings, newKeyFiles: round.newKeyFiles };
}
