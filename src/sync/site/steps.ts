// What a round does besides, in a store that has a `Place`. docs/protocols.md gives the order.
import { isError } from '../../i18n/app-catalog.ts';
import { type Coverage, putSyncFile } from '../../vault/backup-status.ts';
import { type KeySlot, slotsOf } from '../../vault/header.ts';
import type { Change } from '../../vault/vault.ts';
import type { Place } from '../folder.ts';
import { currentState, forgetSyncFile, type Round, updateState } from '../round.ts';
import type { SyncState } from '../state.ts';
import type { Connection } from '../store.ts';
import { siteErrors } from './errors.ts';
import { isOnThisComputer, placeOf, siteOf } from './keys.ts';
import { putRetired, type Ticket, Tickets } from './tickets.ts';

const TRUSTED_MS = 24 * 60 * 60_000;
/** These keep one ticket from standing, and need not hold up the file. */
const TICKET_REFUSALS = [siteErrors.taken, siteErrors.quota, siteErrors.damaged_ticket];

const areAllIn = (codes: readonly KeySlot[], restoredBy: readonly string[] = []): boolean =>
  codes.length > 0 && codes.every(({ id }) => restoredBy.includes(id));

/** Stops counting on what the listing lacks at once, as any later request may fail. */
export async function checkListing(round: Round, place: Place): Promise<void> {
  const { vault, folder, state } = round;
  if (!state.restoredBy) return;
  const { deviceId, lastRead, uploaded, ticketsRead = {} } = state;
  const { tag, digest } = lastRead?.[deviceId] ?? {};
  let isWhole = uploaded && uploaded.digest === digest && folder.versionOf?.(deviceId)?.tag === tag;
  for (const { id } of Tickets.of(vault, state).standing)
    if (id in ticketsRead) isWhole &&= await place.hasTicket(id);
  if (!isWhole) await forgetSyncFile(round);
}

/** A site that fails for days may have lost the place for good, as when its index is damaged. */
export function hasFailedForLong({ state, now }: Round, error: unknown): boolean {
  const isRecent = (readAt: number): boolean => Math.abs(now - readAt) < 2 * TRUSTED_MS;
  return (
    isError(error, siteErrors.unavailable) && !Object.values(state.ticketsRead ?? {}).some(isRecent)
  );
}

async function putNoticeBack(place: Place, connection: Connection, at: number): Promise<void> {
  if ((await place.readNotice()) === undefined) await place.leaveNotice(connection, at);
}

/** Throws once another device has left this place with the vault key. The notice is never forgotten. */
export async function checkNotice(round: Round, place: Place): Promise<void> {
  const { state } = round;
  const leftAt = state.leftAt ?? (await place.readNotice());
  if (leftAt === undefined) return;
  await forgetSyncFile(round);
  await updateState(round, () => ({ leftAt }));
  // A host that has lost the notice would let the other devices go on. The next round tries again.
  if (state.leftAt !== undefined) await putNoticeBack(place, state, leftAt).catch(() => undefined);
  throw siteErrors.left();
}

/** Retires what has been recorded as ended, and publishes what the place lacks or is due for a check. */
export async function tendTickets(round: Round, place: Place): Promise<void> {
  const { vault, state, now, warnings } = round;
  const tickets = Tickets.of(vault, state);
  const { all, standing, endedIds } = tickets;
  // The host may have lost the successor since a code was marked, and have only that code again.
  const mayRetireCodes = areAllIn(tickets.codes, currentState(round)?.restoredBy);
  for (const id of endedIds) {
    const isHeld = !mayRetireCodes && all.some((one) => one.id === id && one.slot);
    if (!isHeld && (await place.hasTicket(id))) await place.retireTicket(id);
  }
  const ticketsRead: Record<string, number> = {};
  for (const { id, sealed } of standing) {
    const readAt = state.ticketsRead?.[id];
    const isListed = await place.hasTicket(id);
    if (readAt !== undefined && isListed && Math.abs(now - readAt) < TRUSTED_MS)
      ticketsRead[id] = readAt;
    if (id in ticketsRead) continue;
    try {
      await place.publishTicket(id, sealed);
      ticketsRead[id] = now;
    } catch (error) {
      const refusal = TICKET_REFUSALS.find((one) => isError(error, one));
      if (!refusal) throw error;
      warnings.push(refusal());
    }
  }
  await updateState(round, () => ({ ticketsRead }));
  checkOldKeysCode(round);
}

/** Throws while an upload would overwrite the file that the old code opens, and no new code leads to it. */
function checkOldKeysCode(round: Round): void {
  const { vault, state } = round;
  const { hasOutgoingKey, codes, standing } = Tickets.of(vault, state);
  const { ticketsRead = {} } = currentState(round) ?? state;
  const leadsHere = ({ id, slot }: Ticket): boolean => slot !== undefined && id in ticketsRead;
  if (!hasOutgoingKey || standing.some(leadsHere)) return;
  throw codes.length === 0 ? siteErrors.no_code() : siteErrors.needs_code();
}

/**
 * Notes a file that has been read back. It is a backup only for the codes whose tickets have been
 * too, and once that is all of them, the codes that they replaced are no longer needed.
 */
export function putSiteFile(change: Change, state: SyncState, file: Coverage): Partial<SyncState> {
  const tickets = Tickets.in(change, state);
  const restoredBy = tickets.standing
    .filter(({ id }) => state.ticketsRead?.[id] !== undefined)
    .filter(({ slotId, credentialId }) => credentialId || file.slotIds.includes(slotId))
    .map(({ slotId }) => slotId);
  const { codes, outgoing } = tickets;
  const isGood = areAllIn(codes, restoredBy);
  const opening = [...restoredBy, ...slotsOf(change.header, 'passphrase').map(({ id }) => id)];
  const slotIds = file.slotIds.filter((id) => opening.includes(id));
  putSyncFile(change, isGood && !isOnThisComputer(state) ? { ...file, slotIds } : undefined);
  if (isGood)
    putRetired(
      change,
      outgoing.map((ticket) => ({ ...ticket, place: placeOf(state) })),
    );
  return { restoredBy };
}

/** After the upload: tells the places that this device has left, and says what a restore still lacks. */
export async function finishRound(round: Round, place: Place): Promise<void> {
  const { vault, state, now, warnings } = round;
  for (const former of currentState(round)?.formerPlaces ?? []) {
    // A host that has lost that place admits it again only with today's invitation.
    const { user } = siteOf(former).address === siteOf(state).address ? state : former;
    try {
      // A device that was paired with it again passes the key on in its file.
      if (former.address !== state.address) await place.leaveNotice({ ...former, user }, now);
    } catch {
      warnings.push(siteErrors.untold());
      continue;
    }
    await updateState(round, ({ formerPlaces }) => ({
      formerPlaces: formerPlaces?.filter(({ address }) => address !== former.address),
    }));
  }
  const { codes, lacksTicket } = Tickets.of(vault, state);
  if (codes.length === 0) warnings.push(siteErrors.no_code());
  else if (lacksTicket) warnings.push(siteErrors.needs_code());
}
