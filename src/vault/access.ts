import { randomBytes, randomId } from '../crypto/random.ts';
import { KEY_LENGTH } from '../crypto/seal.ts';
import { vaultErrors } from './errors.ts';
import { FORMAT_VERSION, parseHeader, type VaultHeader } from './header.ts';
import type { SealedRecord } from './records.ts';
import { type Credential, createSlot, importAndWipe, unwrapVaultKey } from './slots.ts';
import type { StoredVault, VaultStore } from './store.ts';
import { Vault, type VaultOptions } from './vault.ts';

const isEmpty = (stored: StoredVault): boolean =>
  stored.header === undefined && stored.records.length === 0;

/** `undefined` only when storage was read and holds nothing. Throws for an unreadable or newer vault. */
export async function findVault(store: VaultStore): Promise<VaultHeader | undefined> {
  const { header } = await store.read(Number.MAX_SAFE_INTEGER);
  if (header !== undefined) return parseHeader(header);
  const whole = await store.read(0);
  return isEmpty(whole) ? undefined : parseHeader(whole.header);
}

/** Never replaces anything: fails unless storage is empty. */
export async function installVault(
  options: VaultOptions,
  given: VaultHeader,
  key: CryptoKey,
  records: readonly SealedRecord[],
): Promise<Vault> {
  const { store } = options;
  const header = { ...given, copyId: randomId() };
  await store.exclusively(async () => {
    if (!isEmpty(await store.read(0))) throw vaultErrors.already_exists();
    await store.commit({ baseRevision: 0, header, records });
  });
  options.onCommit?.();
  return Vault.open(options, { header, revision: 1, records }, key);
}

export async function createVault(options: VaultOptions, credential: Credential): Promise<Vault> {
  const identity = { version: FORMAT_VERSION, vaultId: randomId(), keyId: randomId() };
  const vaultKey = randomBytes(KEY_LENGTH);
  const header = { ...identity, slots: [await createSlot(identity, vaultKey, credential)] };
  return installVault(options, header, await importAndWipe(vaultKey), []);
}

/** Writes nothing. */
export async function unlockVault(options: VaultOptions, credential: Credential): Promise<Vault> {
  const header = await findVault(options.store);
  if (!header) throw vaultErrors.unreadable();
  // The records are read while the key is being derived.
  const [vaultKey, stored] = await Promise.all([
    unwrapVaultKey(header, credential),
    options.store.read(0),
  ]);
  const key = await importAndWipe(vaultKey);
  if (parseHeader(stored.header).keyId !== header.keyId) throw vaultErrors.conflict();
  return Vault.open(options, stored, key);
}
