import { type Fields, fieldValue, isObject, type Json, setFields } from '../account/fields.ts';
import { randomId } from '../crypto/random.ts';
import { putSyncFile } from '../vault/backup-status.ts';
import { SYNC_RECORD } from '../vault/records.ts';
import type { Change, Vault } from '../vault/vault.ts';
import { knownDetail } from './known-devices.ts';
import { isRemoved, putRemoval } from './removal.ts';
import type { Connection } from './store.ts';

/** The last of another device's files that was merged. Until one is, it has only a name. */
export interface Peer {
  readonly name: string;
  readonly sequence: number;
  readonly digest?: string;
  readonly keyId?: string;
  readonly writtenAt?: number;
  /** Its passphrase and recovery slots, and the passphrase slot that it is used to. */
  readonly slotIds?: readonly string[];
  readonly passphraseId?: string;
  /** Absent for a device on the first release. */
  readonly removalToken?: string;
  /** The kind of store that it has left this one for. */
  readonly movedTo?: string;
}

/** What a device's file held when the store listed it with `tag`. */
interface LastRead {
  readonly tag: string;
  readonly digest: string;
  /** Unix milliseconds. */
  readonly at: number;
  /** Whether the tag can stand for no other text. */
  readonly isSure: boolean;
}

export interface SyncState extends Connection {
  readonly deviceId: string;
  readonly deviceName: string;
  /** Rises with each of this device's uploads, so that others notice an older file. */
  readonly sequence: number;
  /** Given to the other devices under seal. One that removes this device shows it in the clear. */
  readonly removalToken?: string;
  /** The last upload that was read back: its digest, and the vault's fingerprint then. */
  readonly uploaded?: { readonly digest: string; readonly fingerprint: string };
  readonly peers: Readonly<Record<string, Peer>>;
  /** By device, this one included. */
  readonly lastRead?: Readonly<Record<string, LastRead>>;
  /** The server has refused the password, which is not sent again until the user asks. */
  readonly isRefused?: boolean;
  /** Until when the server asked to be left alone: by device for one file, under '' for all. */
  readonly busyUntil?: Readonly<Record<string, number>>;
  /** This device's key, once a file has proven that it was replaced. The command warns from this. */
  readonly replacedKeyId?: string;
  // The rest are for the site's storage.
  /** By id, when each ticket was last read back. */
  readonly ticketsRead?: Readonly<Record<string, number>>;
  /** The slots whose ticket and file have both been read back. */
  readonly restoredBy?: readonly string[];
  /** The places that this device has left with the vault key, and has yet to put a notice in. */
  readonly formerPlaces?: readonly Connection[];
  /** When another device left this place with the vault key. */
  readonly leftAt?: number;
}

/**
 * The first release takes whatever is in `state` for WebDAV, and would send a token to its address.
 * So other stores are in `storeState`, which that release keeps without reading.
 */
const stateIn = (fields: Fields): SyncState | undefined =>
  ['state', 'storeState'].map((name) => fieldValue(fields, name)).find(isObject) as
    | SyncState
    | undefined;

/** `undefined` while sync is off. */
export const readSyncState = (vault: Vault): SyncState | undefined =>
  stateIn(vault.fieldsOf(SYNC_RECORD) ?? {});

export const isSamePlace = (one: Connection, other: Connection | undefined): boolean =>
  one.address === other?.address && one.store === other.store;

export function putSyncState(change: Change, state: SyncState | undefined): void {
  const fields = change.contents.records.get(SYNC_RECORD)?.fields ?? {};
  const { deviceId, sequence, removalToken, formerPlaces } = state ?? {};
  const untold = formerPlaces?.length ? { formerPlaces } : undefined;
  const values = {
    state: (state && !state.store ? state : null) as Json,
    ...((state?.store || fieldValue(fields, 'storeState')) && {
      storeState: (state?.store ? state : null) as Json,
    }),
    // Outlives a disconnection.
    ...(state && { lastFile: { deviceId, sequence, removalToken, ...untold } as unknown as Json }),
  };
  change.put(SYNC_RECORD, 'sync', setFields(fields, values, change.now));
  // A file that is no longer kept up, or watched, is no backup.
  const earlier = stateIn(fields);
  if (earlier && !isSamePlace(earlier, state)) putSyncFile(change, undefined);
}

export const connectionOf = ({
  store,
  address,
  user,
  password,
  region,
}: Connection): Connection => ({
  ...(store && { store }),
  address,
  user,
  password,
  ...(region && { region }),
});

/** Whether both lead to one place with one credential. */
export const isSameConnection = (one: Connection, other: Connection): boolean =>
  JSON.stringify(connectionOf(one)) === JSON.stringify(connectionOf(other));

export const wasEverConnected = (vault: Vault): boolean =>
  isObject(fieldValue(vault.fieldsOf(SYNC_RECORD) ?? {}, 'lastFile'));

/** For a device that has never had a file. */
export const newSyncState = (connection: Connection, deviceName: string): SyncState => ({
  ...connectionOf(connection),
  deviceId: randomId(),
  deviceName,
  sequence: 0,
  peers: {},
});

/** For when the user asks for a round, or has corrected the connection. */
export const withoutBackOff = ({ isRefused: _, busyUntil: __, ...state }: SyncState): SyncState =>
  state;

/**
 * A device keeps its name and its id, or its former file would stay behind under an old passphrase.
 * One that was removed takes a new id, and deletes its former file like any removed device's.
 */
export function stateForConnecting(
  vault: Vault,
  connection: Connection,
  defaultName: string,
): SyncState {
  const last = fieldValue(vault.fieldsOf(SYNC_RECORD) ?? {}, 'lastFile');
  if (!isObject(last)) return newSyncState(connection, defaultName);
  const stored = readSyncState(vault);
  const deviceName =
    stored?.deviceName ?? knownDetail(vault, 'name', String(last.deviceId)) ?? defaultName;
  const { formerPlaces } = last as Partial<SyncState>;
  const fresh = { ...newSyncState(connection, deviceName), ...(formerPlaces && { formerPlaces }) };
  const current = stored && isSamePlace(stored, connection) ? withoutBackOff(stored) : undefined;
  if (!isRemoved(vault, String(last.deviceId)))
    return current
      ? { ...current, region: undefined, ...connectionOf(connection) }
      : { ...fresh, ...last };
  if (!current) return fresh;
  const { deviceId, sequence, uploaded, peers } = current;
  const former = { name: deviceName, sequence, digest: uploaded?.digest };
  return { ...fresh, peers: { ...peers, [deviceId]: former } };
}

/** From now on no device merges that one's file, and one that has merged it all deletes it. */
export function removeDevice(vault: Vault, deviceId: string): Promise<void> {
  return vault.change((change) => {
    const token = readSyncState(vault)?.peers[deviceId]?.removalToken;
    putRemoval(change, deviceId, token ?? knownDetail(vault, 'token', deviceId));
  });
}

/** The other devices that have a file in this store and have not been removed, by id. */
export const activePeers = (vault: Vault, { peers }: SyncState): [string, Peer][] =>
  Object.entries(peers).filter(([id]) => !isRemoved(vault, id));

/** A device's name, with the start of its id if another device has that name too. */
export function deviceLabel(vault: Vault, state: SyncState, id: string, name: string): string {
  const all = [[state.deviceId, { name: state.deviceName }] as const, ...activePeers(vault, state)];
  const isShared = all.some(([otherId, other]) => otherId !== id && other.name === name);
  return isShared ? `${name} (${id.slice(0, 4).toUpperCase()})` : name;
}
