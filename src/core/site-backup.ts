// Turning on the site's storage, and how it stands. docs/protocols.md has the protocol.
import { randomBytes } from '../crypto/random.ts';
import { isError } from '../i18n/app-catalog.ts';
import { readVaultFiles } from '../sync/join.ts';
import { siteErrors } from '../sync/site/errors.ts';
import { connectionTo, SECRET_LENGTH, SITE_KIND, type Site, siteOf } from '../sync/site/keys.ts';
import { checkAdmission, readTicket } from '../sync/site/requests.ts';
import { Tickets } from '../sync/site/tickets.ts';
import {
  activePeers,
  putSyncState,
  readSyncState,
  type SyncState,
  withoutBackOff,
} from '../sync/state.ts';
import type { Connection } from '../sync/store.ts';
import { SiteFolder } from '../sync/stores/site.ts';
import { vaultErrors } from '../vault/errors.ts';
import { confirmedCodes, type KeySlot } from '../vault/header.ts';
import { type Alongside, formerKeyIds, replaceSlot } from '../vault/keys.ts';
import { recoveryCredential, recoveryErrors } from '../vault/recovery-code.ts';
import { type Credential, openAnySlot } from '../vault/slots.ts';
import type { Vault } from '../vault/vault.ts';
import { type Destination, holdsOnlyOtherVault, switchTo } from './devices.ts';
import type { Session } from './session.ts';
import { siteState, ticketFor, ticketKeysOf } from './ways-in.ts';

export interface TurningOn {
  readonly site: Site;
  readonly code: string;
  /** For a device that has no name yet. */
  readonly deviceName: string;
}

/** Whether the vault is known to have a place at that site, which a new code would abandon. */
export function hasPlaceAt(vault: Vault, { address }: Site): boolean {
  const state = readSyncState(vault);
  // A device that moves to a site makes its ticket after its last upload to the store that it leaves.
  const hasMoved =
    state && activePeers(vault, state).some(([, peer]) => peer.movedTo === SITE_KIND);
  return hasMoved || Tickets.of(vault).hasPlaceAt(address);
}

const connecting =
  (state: SyncState, ticket: Alongside): Alongside =>
  (change, slot) => {
    putSyncState(change, state);
    ticket(change, slot);
  };

/** Confirms a code that has just been shown, and starts a new place in the same commit. */
export async function turnOnWithNewCode(
  session: Session,
  vault: Vault,
  { site, code, deviceName }: TurningOn,
  proof: Credential,
  signal: AbortSignal,
): Promise<void> {
  const connection = await connectionTo(site, randomBytes(SECRET_LENGTH));
  const ticket = await ticketFor(code, connection);
  await switchTo(session, vault, { connection, deviceName }, signal, (state) =>
    replaceSlot(vault, proof, recoveryCredential(code), connecting(state, ticket)),
  );
}

async function slotOpenedBy(vault: Vault, code: string): Promise<KeySlot | undefined> {
  try {
    const { slot, vaultKey } = await openAnySlot(vault.header, recoveryCredential(code));
    vaultKey.fill(0);
    return slot;
  } catch (error) {
    if (isError(error, recoveryErrors.wrong_code)) return undefined;
    throw error;
  }
}

/** The vault's own copy of the ticket stands in for one that the host has lost. */
async function placeOfCode(
  vault: Vault,
  { site, code }: TurningOn,
  signal: AbortSignal,
): Promise<Connection | undefined> {
  const { id, unwrap } = await ticketKeysOf(code);
  const own = Tickets.of(vault).all.findLast(
    (one) => one.id === id && one.address === site.address,
  );
  // Whoever the new vault key was meant to shut out has that place's secret.
  if (own && formerKeyIds(vault.header).includes(own.keyId)) throw recoveryErrors.wrong_code();
  const ticket = (await readTicket(site, id, signal)) ?? own;
  if (!ticket) return undefined;
  const secret = await unwrap(ticket.sealed);
  if (!secret) throw siteErrors.damaged_ticket();
  return connectionTo(site, secret);
}

/** For a code that has no ticket: the place in use, or else the vault's first. */
async function placeForCode(vault: Vault, site: Site, signal: AbortSignal): Promise<Connection> {
  const current = siteState(vault);
  if (current && siteOf(current).address === site.address) return current;
  if (hasPlaceAt(vault, site)) throw siteErrors.has_place();
  await checkAdmission(site, signal);
  return connectionTo(site, randomBytes(SECRET_LENGTH));
}

/**
 * Connects by a code that the user has typed, or gives that code its ticket. If the code leads to
 * another vault, this changes nothing, and resolves to the destination for `joinAndConnect`.
 */
export async function turnOnWithCode(
  session: Session,
  vault: Vault,
  request: TurningOn,
  signal: AbortSignal,
): Promise<Destination | undefined> {
  const { site, code, deviceName } = request;
  await vault.refresh();
  const { keyId } = vault.header;
  const slot = await slotOpenedBy(vault, code);
  const found = await placeOfCode(vault, request, signal);
  if (!found && !slot) throw recoveryErrors.wrong_code();
  const connection = found ?? (await placeForCode(vault, site, signal));
  const folder = new SiteFolder(connection, signal);
  const to = { connection, deviceName, files: await readVaultFiles(folder) };
  if (await folder.readNotice()) throw siteErrors.left();
  if (holdsOnlyOtherVault(to, vault)) return to;
  // With no file there, nothing shows that a code which does not open this vault is one of its own.
  if (!slot && to.files.length === 0) throw siteErrors.no_copy();
  const ticket = await ticketFor(code, connection);
  await switchTo(session, vault, to, signal, async (state) => {
    const credential = recoveryCredential(code);
    // Typing it shows that the user has kept it.
    if (slot && confirmedCodes(vault.header).length === 0)
      return replaceSlot(vault, credential, credential, connecting(state, ticket));
    await vault.change((change) => {
      if (change.header.keyId !== keyId) throw vaultErrors.conflict();
      putSyncState(change, state);
      if (slot) ticket(change, slot);
    });
  });
  return undefined;
}

/** For a device whose place must be made again at a site that asks for an invitation. */
export const setInvitation = (vault: Vault, invitation: string): Promise<void> =>
  vault.change((change) => {
    const state = siteState(vault);
    if (state) putSyncState(change, { ...withoutBackOff(state), user: invitation });
  });
