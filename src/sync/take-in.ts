import { sha256Hex } from '../crypto/digest.ts';
import { backupErrors } from '../vault/backup-errors.ts';
import { formerKeyIds } from '../vault/keys.ts';
import { openOwnKeyFile, type ParsedFile, parseDeviceFile, supersedes } from './device-file.ts';
import { syncErrors } from './errors.ts';
import { deviceFileName } from './folder.ts';
import { mergeContents } from './merge.ts';
import { type Round, updateState } from './round.ts';

/** Says why a file did not open. */
function reportClosed(
  { vault, warnings, newKeyFiles }: Round,
  deviceId: string,
  file: ParsedFile,
): void {
  const { header } = vault;
  const isUnderOtherKey =
    typeof file !== 'string' &&
    file.header.vaultId === header.vaultId &&
    file.header.keyId !== header.keyId;
  if (file === 'newer') warnings.push(backupErrors.newer());
  else if (isUnderOtherKey && supersedes(file.header, header)) newKeyFiles.push(file);
  else if (isUnderOtherKey && formerKeyIds(header).length > 0) warnings.push(syncErrors.old_key());
  else warnings.push(syncErrors.bad_file({ file: deviceFileName(deviceId) }));
}

/** Merges another device's file, or reports what is wrong with it. */
export async function takeIn(round: Round, deviceId: string): Promise<void> {
  const { vault, folder, state, warnings, unmerged } = round;
  const known = state.peers[deviceId];
  const text = await folder.read(deviceId);
  if (text === undefined) {
    if (known) warnings.push(syncErrors.rolled_back());
    return;
  }
  const digest = await sha256Hex(text);
  const { keyId } = vault.header;
  const isMerged = digest === known?.digest;
  // An unchanged file can still mend a damaged record.
  if (isMerged && keyId === known.keyId && vault.snapshot().damagedCount === 0) return;

  const file = parseDeviceFile(text);
  const opened = await openOwnKeyFile(vault, deviceId, file);
  if (!opened) {
    reportClosed(round, deviceId, file);
    if (!isMerged) unmerged.set(deviceId, text);
    // Listed all the same, so that the user can remove a device that will never catch up.
    const unread = { name: deviceId.slice(0, 8), sequence: 0 };
    await updateState(round, ({ peers }) => ({ peers: { ...peers, [deviceId]: known ?? unread } }));
  } else if (opened.sequence < (known?.sequence ?? 0)) {
    warnings.push(syncErrors.rolled_back());
    // A truly older file adds nothing. One from a device whose storage was put back may.
    await vault.change((change) => mergeContents(change, opened.contents));
  } else {
    const { contents, ...peer } = opened;
    await updateState(round, ({ peers }, change) => {
      mergeContents(change, contents);
      return { peers: { ...peers, [deviceId]: { ...peer, digest, keyId } } };
    });
  }
}
