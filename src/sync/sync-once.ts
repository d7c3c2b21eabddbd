import { sha256Hex } from '../crypto/digest.ts';
import { randomId } from '../crypto/random.ts';
import { isError } from '../i18n/app-catalog.ts';
import type { Message } from '../i18n/message.ts';
import { portableSlots, writeBackup } from '../vault/backup.ts';
import { type Coverage, coverageOf, putSyncFile } from '../vault/backup-status.ts';
import { portableFingerprint } from '../vault/fingerprint.ts';
import { type KeySlot, listIn, type VaultHeader } from '../vault/header.ts';
import { relayedAuthors } from '../vault/history/log.ts';
import { isKeyReplaced } from '../vault/key-proof.ts';
import { sharedSlotIds } from '../vault/shared-slots.ts';
import type { Vault } from '../vault/vault.ts';
import { deviceErrors } from './device-errors.ts';
import { isRivalKey, openOwnKeyFile, parseDeviceFile, supersedes } from './device-file.ts';
import { storeErrors, syncErrors } from './errors.ts';
import { deviceFileName, errorsOf, type Folder, isAboutOneFile, retryAfterMs } from './folder.ts';
import { putKnownDevices } from './known-devices.ts';
import { mergeFile } from './merge-file.ts';
import { checkRemovedFile, deleteMergedFile, mergePeerFile } from './peer-file.ts';
import { isRemoved, removalNotices } from './removal.ts';
import {
  currentState,
  forgetSyncFile,
  honouringWaits,
  type Round,
  type SyncReport,
  tryToRead,
  updateState,
} from './round.ts';
import {
  checkListing,
  checkNotice,
  finishRound,
  hasFailedForLong,
  putSiteFile,
  tendTickets,
} from './site/steps.ts';
import { Tickets } from './site/tickets.ts';
import { activePeers, readSyncState, type SyncState } from './state.ts';
import { listedDigest, noteRead } from './unchanged.ts';

/** What stands in the folder under this device's id. A clone is a copy of this device's storage. */
type OwnFile = 'in place' | 'missing or wrong' | 'from a clone' | 'unreadable';

/** The device id whose file each open vault has read, and so knows to hold nothing more. */
const readSinceUnlock = new WeakMap<Vault, string>();

/** Each open vault's upload that was not read back. A store that lags shows it in a later round. */
const lastSent = new WeakMap<Vault, Pick<SyncState, 'deviceId' | 'sequence' | 'uploaded'>>();

/** The upload that should stand in the folder, whether or not it has been read back. */
function expectedUpload({ vault, state }: Round): SyncState['uploaded'] {
  const sent = lastSent.get(vault);
  const isLatest = sent?.deviceId === state.deviceId && sent.sequence === state.sequence;
  return state.uploaded ?? (isLatest ? sent.uploaded : undefined);
}

/** Notes what this device's file holds, once it has been read back. */
const noteSyncFile = (
  round: Round,
  file: Coverage,
  uploaded: SyncState['uploaded'],
): Promise<void> =>
  updateState(round, (current, change) => {
    if (round.folder.place) return { uploaded, ...putSiteFile(change, current, file) };
    putSyncFile(change, file);
    return { uploaded };
  });

async function hasNewerKeyOrVault(theirs: VaultHeader, vault: Vault): Promise<boolean> {
  const ours = vault.header;
  if (!supersedes(theirs, ours)) return listIn(theirs, 'formerVaultIds').includes(ours.vaultId);
  return isRivalKey(theirs, ours) || isKeyReplaced(vault, theirs);
}

/**
 * Decides what to do when the server refuses this device's own file. That file may hold what no other
 * does: a damaged record's last state, or uploads made after this storage was copied.
 */
async function unreadOwnFile(round: Round, refusal: Message, isAbsent: boolean): Promise<OwnFile> {
  const { vault, state, warnings } = round;
  let failure = refusal;
  // Some servers refuse to read a missing file, where they should say that it is missing.
  if (state.sequence === 0 || (isAbsent && isError(refusal, syncErrors.unread_file))) {
    await forgetSyncFile(round);
    return 'missing or wrong';
  }
  // A peer's older copy would mend the record, and hide the need for ours.
  if (vault.snapshot().damagedCount > 0) throw failure;
  if (isError(failure, syncErrors.unread_file)) {
    readSinceUnlock.delete(vault);
    await forgetSyncFile(round);
    failure = syncErrors.unread_own_file({ file: deviceFileName(state.deviceId) });
  }
  warnings.push(failure);
  // The site's listing may just have shown that the file is not the one last read.
  if (round.folder.place && !currentState(round)?.restoredBy) return 'unreadable';
  return readSinceUnlock.get(vault) === state.deviceId ? 'in place' : 'unreadable';
}

/** Merges our own file wherever it could hold something that the vault lacks. */
async function checkOwnFile(round: Round, isAbsent: boolean): Promise<OwnFile> {
  const { vault, state } = round;
  const expected = expectedUpload(round)?.digest;
  const isSound = (): boolean => vault.snapshot().damagedCount === 0;
  if (expected && expected === listedDigest(round, state.deviceId) && isSound()) return 'in place';
  const { text = '', refusal } = await tryToRead(round, state.deviceId);
  if (refusal) return unreadOwnFile(round, refusal, isAbsent);
  const digest = await sha256Hex(text);
  await noteRead(round, state.deviceId, digest);
  const isInPlace = expected === digest;
  if (isInPlace && isSound()) return 'in place';
  const file = parseDeviceFile(text);
  const opened = await openOwnKeyFile(vault, state.deviceId, file);
  if (opened) await vault.change((change) => mergeFile(change, opened));
  if (isInPlace) return 'in place';
  readSinceUnlock.delete(vault);
  await forgetSyncFile(round);
  if (file === 'newer' || (file !== 'no backup' && (await hasNewerKeyOrVault(file.header, vault))))
    return 'from a clone';
  // Without `uploaded`, a file with our latest number is our own unconfirmed upload.
  const lastOfOurs = state.uploaded ? state.sequence - 1 : state.sequence;
  return opened && opened.sequence > lastOfOurs ? 'from a clone' : 'missing or wrong';
}

/** With `movedTo` in it, the next round takes back the word of a move that did not happen. */
const fingerprintOf = async ({ vault, movedTo = '' }: Round): Promise<string> =>
  (await portableFingerprint(vault)) + movedTo;

async function upload(round: Round, isInPlace: boolean): Promise<void> {
  const { vault, folder, state, warnings, now, movedTo } = round;
  const { deviceId, uploaded, removalToken = randomId() } = state;
  // The coverage and the fingerprint are taken from the same state, before anything is awaited.
  const present = coverageOf(vault.header, vault.snapshot().accounts);
  const expected = expectedUpload(round);
  if (isInPlace && state.removalToken && expected?.fingerprint === (await fingerprintOf(round)))
    return noteSyncFile(round, present, expected);
  if (uploaded && !isInPlace) warnings.push(syncErrors.rolled_back());

  // The sequence follows the clock, so that it still rises after storage has been put back.
  const sequence = Math.max(state.sequence + 1, Math.floor(now));
  // Stored first, so that an upload that is cut short is simply made again.
  await updateState(round, (current, change) => {
    putKnownDevices(change, { ...current, removalToken });
    return { sequence, removalToken, uploaded: undefined };
  });
  const fingerprint = await fingerprintOf(round);
  const { deviceName } = currentState(round) ?? state;
  const authors = relayedAuthors(vault);
  const note = { createdAt: now, deviceId, deviceName, sequence, removalToken, authors, movedTo };
  const notices = removalNotices(vault);
  const isNotInHeader = ({ id }: KeySlot): boolean => !sharedSlotIds(vault.header).includes(id);
  const { outgoingSlots } = Tickets.of(vault, folder.place && state);
  const { text, coverage } = await writeBackup(vault, note, {
    slots: [...portableSlots(vault.header), ...outgoingSlots.filter(isNotInHeader)],
    removalNotices: notices.length > 0 ? notices : undefined,
  });
  const sent = { digest: await sha256Hex(text), fingerprint };
  // The vault may have joined another by now, whose accounts must not reach this store.
  if (!currentState(round)) return;
  try {
    await folder.write(deviceId, text);
    const shown = await folder.read(deviceId);
    if (shown !== text) {
      lastSent.set(vault, { deviceId, sequence, uploaded: sent });
      const isLagging = shown === undefined || parseDeviceFile(shown) !== 'no backup';
      throw isLagging ? storeErrors.not_shown_yet() : errorsOf(folder).unexpected();
    }
  } catch (error) {
    // A server that writes in place may now hold half a file.
    await forgetSyncFile(round);
    throw error;
  }
  await noteSyncFile(round, coverage, sent);
  await noteRead(round, deviceId, sent.digest);
}

/** A listing that is merely busy does not keep the devices that we know from syncing. */
function listDevices({ folder, warnings }: Round): Promise<string[] | undefined> {
  return folder.list().catch((error) => {
    if (!isError(error, syncErrors.busy) || retryAfterMs(error)) throw error;
    warnings.push(error);
    return undefined;
  });
}

const keepOnly = <Value>(
  map: Readonly<Record<string, Value>> | undefined,
  isKept: (key: string, value: Value) => boolean,
): Record<string, Value> | undefined =>
  map && Object.fromEntries(Object.entries(map).filter(([key, value]) => isKept(key, value)));

/** A removed device stays among the peers while its file does, as its digest allows deleting that. */
function forgetGoneDevices(round: Round, listing: string[] | undefined): Promise<void> {
  const { vault, now } = round;
  return updateState(round, ({ deviceId, peers, lastRead, busyUntil }) => ({
    peers: keepOnly(peers, (id) => !isRemoved(vault, id) || (listing?.includes(id) ?? true)),
    lastRead: keepOnly(lastRead, (id) => id === deviceId || (id in peers && !isRemoved(vault, id))),
    busyUntil: keepOnly(busyUntil, (_, until) => until > now),
  }));
}

async function noteReplacedKey(round: Round): Promise<void> {
  const replacedKeyId = round.newKeyFiles.length > 0 ? round.vault.header.keyId : undefined;
  if (replacedKeyId !== round.state.replacedKeyId)
    await updateState(round, () => ({ replacedKeyId }));
}

async function deleteMergedFiles(round: Round, deviceIds: readonly string[]): Promise<void> {
  for (const deviceId of deviceIds)
    await deleteMergedFile(round, deviceId).catch((error) => {
      if (!isAboutOneFile(error, round.folder)) throw error;
      round.warnings.push(error);
    });
}

/** Resolves to false when it must be run again, under a new device id. */
async function runRound(round: Round): Promise<boolean> {
  const { vault, state, warnings } = round;
  const { place } = round.folder;
  const listing = await listDevices(round);
  if (place && listing) await checkListing(round, place);
  const listed = (listing ?? []).filter((id) => id !== state.deviceId);
  // First, or a peer's older copy would mend a damaged record and hide the need for ours.
  const ownFile = await checkOwnFile(round, listing?.includes(state.deviceId) === false);
  for (const deviceId of new Set([...listed, ...Object.keys(state.peers)]))
    if (deviceId !== state.deviceId && !isRemoved(vault, deviceId))
      await mergePeerFile(round, deviceId);
  const deletable: string[] = [];
  for (const deviceId of listed.filter((id) => isRemoved(vault, id)))
    if (await checkRemovedFile(round, deviceId)) deletable.push(deviceId);
  if (isRemoved(vault, state.deviceId)) throw syncErrors.removed();
  if (place) await checkNotice(round, place);
  await forgetGoneDevices(round, listing);
  await noteReplacedKey(round);
  if (activePeers(vault, currentState(round) ?? state).some(([, peer]) => peer.movedTo))
    warnings.push(deviceErrors.moved());
  if (ownFile === 'unreadable') return true;
  if (ownFile === 'from a clone') return false;
  readSinceUnlock.set(vault, state.deviceId);
  // The old key may have leaked, so nothing more is published under it.
  if (round.newKeyFiles.length > 0) return true;
  if (place) await tendTickets(round, place);
  try {
    await upload(round, ownFile === 'in place');
  } catch (error) {
    const current = currentState(round);
    const canMakeRoom =
      place && deletable.length > 0 && isError(error, errorsOf(round.folder).full);
    if (!current || !canMakeRoom) throw error;
    // Else a place that lost devices have filled would stay full. Its history keeps their files.
    await deleteMergedFiles(round, deletable.splice(0));
    await upload({ ...round, state: current }, false);
  }
  // Removed devices' files go only once our upload holds their contents, and a round that has
  // lost its connection uploads nothing.
  if (!currentState(round)) return true;
  await deleteMergedFiles(round, deletable);
  if (place) await finishRound(round, place);
  return true;
}

/**
 * Merges the other devices' files, then uploads ours if it has changed. Run one at a time.
 * `movedTo` tells the other devices which kind of store this one is about to leave for. A caller
 * that gives the report's `unmerged` has it even if the round fails after merging.
 */
export async function syncOnce(
  vault: Vault,
  folder: Folder,
  state: SyncState,
  now: number,
  movedTo?: string,
  unmerged: SyncReport['unmerged'] = new Map(),
): Promise<SyncReport> {
  const report: SyncReport = {
    warnings: [],
    newKeyFiles: [],
    joinableFiles: [],
    unmerged,
  };
  const round: Round = { vault, folder, state, now, movedTo, ...report };
  try {
    if (isRemoved(vault, state.deviceId)) throw syncErrors.removed();
    // Repeating a wrong password gets the user's address banned.
    if (state.isRefused) throw errorsOf(folder).credential();
    if (await honouringWaits(round, '', () => runRound(round))) return report;
  } catch (error) {
    if (isError(error, errorsOf(folder).credential))
      await updateState(round, () => ({ isRefused: true }));
    const isGone = isError(error, errorsOf(folder).missing) || hasFailedForLong(round, error);
    if (isGone || isError(error, syncErrors.removed)) await forgetSyncFile(round);
    throw error;
  }
  // Storage was cloned or put back, as on moving to a new phone. That file becomes a peer's.
  const deviceId = randomId();
  await updateState(round, () => ({
    deviceId,
    sequence: 0,
    uploaded: undefined,
    removalToken: undefined,
  }));
  const renewed = readSyncState(vault);
  if (renewed?.deviceId !== deviceId) return report;
  unmerged.clear();
  return syncOnce(vault, folder, renewed, now, movedTo, unmerged);
}
