import { sha256Hex } from '../crypto/digest.ts';
import { randomId } from '../crypto/random.ts';
import { isError } from '../i18n/app-catalog.ts';
import { writeBackup } from '../vault/backup.ts';
import { recordBackup } from '../vault/backup-status.ts';
import { portableFingerprint } from '../vault/fingerprint.ts';
import type { Vault } from '../vault/vault.ts';
import { openOwnKeyFile, parseDeviceFile, supersedes } from './device-file.ts';
import { syncErrors } from './errors.ts';
import type { Folder } from './folder.ts';
import { mergeContents } from './merge.ts';
import { type Round, type SyncReport, updateState } from './round.ts';
import { isRemoved, readSyncState, type SyncState } from './state.ts';
import { takeIn } from './take-in.ts';

/** What stands in the folder under this device's id. `twin`: a copy of this device wrote it. */
type OwnFile = 'in place' | 'amiss' | 'twin';

/** Merges our own file wherever it could hold something that the vault lacks. */
async function checkOwnFile(round: Round): Promise<OwnFile> {
  const { vault, folder, state } = round;
  const text = (await folder.read(state.deviceId)) ?? '';
  const isInPlace = state.uploaded?.digest === (await sha256Hex(text));
  if (isInPlace && vault.snapshot().damagedCount === 0) return 'in place';
  const file = parseDeviceFile(text);
  const opened = await openOwnKeyFile(vault, state.deviceId, file);
  if (opened) await vault.change((change) => mergeContents(change, opened.contents));
  if (isInPlace) return 'in place';
  if (file === 'newer' || (file !== 'no backup' && supersedes(file.header, vault.header)))
    return 'twin';
  // Without `uploaded`, a file with our latest number is our own unconfirmed upload.
  const lastOfOurs = state.uploaded ? state.sequence - 1 : state.sequence;
  return opened && opened.sequence > lastOfOurs ? 'twin' : 'amiss';
}

async function upload(round: Round, isInPlace: boolean, now: number): Promise<void> {
  const { vault, folder, state, warnings } = round;
  const { deviceId, deviceName, uploaded } = state;
  const fingerprint = await portableFingerprint(vault);
  if (isInPlace && uploaded?.fingerprint === fingerprint) return;
  if (uploaded && !isInPlace) warnings.push(syncErrors.rolled_back());

  // By the clock where that is further on, as it is once storage has been put back.
  const sequence = Math.max(state.sequence + 1, Math.floor(now));
  // Stored first, so that an upload that is cut short is simply made again.
  await updateState(round, () => ({ sequence, uploaded: undefined }));
  const note = { createdAt: now, deviceId, deviceName, sequence };
  const { text, secretIds } = await writeBackup(vault, note);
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
  const report: SyncReport = { warnings: [], newKeyFiles: [], unmerged: new Map() };
  const round: Round = { vault, folder, state, ...report };
  const listed = await folder.list();
  // First, or a peer's older copy would mend a damaged record and hide the need for ours.
  const ownFile = await checkOwnFile(round);
  for (const deviceId of new Set([...listed, ...Object.keys(state.peers)])) {
    if (deviceId === state.deviceId || isRemoved(vault, deviceId)) continue;
    await takeIn(round, deviceId).catch((error) => {
      // One file that the server will not give must not hold up the others, or ours.
      if (!isError(error, syncErrors.no_access) && !isError(error, syncErrors.server_error))
        throw error;
      report.warnings.push(error);
      report.unmerged.set(deviceId, '');
    });
  }
  if (isRemoved(vault, state.deviceId)) throw syncErrors.removed();
  if (ownFile === 'twin') {
    // Storage was cloned or put back, as on moving to a new phone. That file becomes a peer's.
    const deviceId = randomId();
    await updateState(round, () => ({ deviceId, sequence: 0, uploaded: undefined }));
    const renewed = readSyncState(vault);
    return renewed?.deviceId === deviceId ? syncOnce(vault, folder, renewed, now) : report;
  }
  // The old key may have leaked, so nothing more is published under it.
  if (report.newKeyFiles.length === 0) await upload(round, ownFile === 'in place', now);
  for (const deviceId of listed) if (isRemoved(vault, deviceId)) await folder.remove(deviceId);
  return report;
}
