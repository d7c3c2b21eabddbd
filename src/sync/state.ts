import { fieldValue, isObject, type Json, setFields } from '../account/fields.ts';
import { randomId } from '../crypto/random.ts';
import type { Change, Vault } from '../vault/vault.ts';
import type { Connection } from './connection.ts';

const STATE_RECORD = 'local.sync';
/** Not local: every device has to learn of a removal. */
const REMOVED_RECORD = 'removedDevices';

/** The last of another device's files that was merged. Until one is, it has only a name. */
export interface Peer {
  readonly name: string;
  readonly sequence: number;
  readonly digest?: string;
  readonly keyId?: string;
  readonly writtenAt?: number;
}

export interface SyncState extends Connection {
  readonly deviceId: string;
  readonly deviceName: string;
  /** Rises with each of this device's uploads, so that others notice an older file. */
  readonly sequence: number;
  /** The last upload that was read back: its digest, and the vault's fingerprint then. */
  readonly uploaded?: { readonly digest: string; readonly fingerprint: string };
  readonly peers: Readonly<Record<string, Peer>>;
}

/** `undefined` while sync is off. */
export function readSyncState(vault: Vault): SyncState | undefined {
  const state = fieldValue(vault.fieldsOf(STATE_RECORD) ?? {}, 'state');
  return isObject(state) ? (state as unknown as SyncState) : undefined;
}

export function putSyncState(change: Change, state: SyncState | undefined): void {
  const fields = change.contents.records.get(STATE_RECORD)?.fields ?? {};
  const values = {
    state: (state ?? null) as Json,
    // Outlives a disconnection.
    ...(state && { lastFile: { deviceId: state.deviceId, sequence: state.sequence } }),
  };
  change.put(STATE_RECORD, 'sync', setFields(fields, values, change.now));
}

/** For a device that has never had a file. */
export const newSyncState = (connection: Connection, deviceName: string): SyncState => ({
  ...connection,
  deviceId: randomId(),
  deviceName,
  sequence: 0,
  peers: {},
});

/** A device takes up its former file, which would else stay behind under an old passphrase. */
export function stateForConnecting(
  vault: Vault,
  connection: Connection,
  deviceName: string,
): SyncState {
  const fresh = newSyncState(connection, deviceName);
  const last = fieldValue(vault.fieldsOf(STATE_RECORD) ?? {}, 'lastFile');
  if (!isObject(last) || isRemoved(vault, String(last.deviceId))) return fresh;
  const current = readSyncState(vault);
  return current?.address === connection.address
    ? { ...current, ...connection }
    : { ...fresh, ...last };
}

export const isRemoved = (vault: Vault, deviceId: string): boolean =>
  fieldValue(vault.fieldsOf(REMOVED_RECORD) ?? {}, deviceId) === true;

/** From now on no device reads that one's file, and each deletes it on sight. */
export function removeDevice(vault: Vault, deviceId: string): Promise<void> {
  return vault.change((change) => {
    change.put(
      REMOVED_RECORD,
      'devices',
      setFields(vault.fieldsOf(REMOVED_RECORD) ?? {}, { [deviceId]: true }, change.now),
    );
  });
}
