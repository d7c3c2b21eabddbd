import { randomBytes, randomId } from '../crypto/random.ts';
import { KEY_LENGTH } from '../crypto/seal.ts';
import { vaultErrors } from './errors.ts';
import { FORMAT_VERSION, parseHeader, type VaultHeader } from './header.ts';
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
export async function createVault(options: VaultOptions, credential: Credential): Promise<Vault> {
  const { store } = options;
  const identity = { version: FORMAT_VERSION, vaultId: randomId(), keyId: randomId() };
  const vaultKey = randomBytes(KEY_LENGTH);
  const header = { ...identity, slots: [await createSlot(identity, vaultKey, credential)] };
  const key = await importAndWipe(vaultKey);
  await store.exclusively(async () => {
    if (!isEmpty(await store.read(0))) throw vaultErrors.already_exists();
    await store.commit({ baseRevision: 0, header, records: [] });
  });
  options.onCommit?.();
  return Vault.open(options, { header, revision: 1, records: [] }, key);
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

/** Puts a slot for `replacement` in place of those of its type, once `proof` has opened the vault. */
export async function replaceSlot(
  vault: Vault,
  proof: Credential,
  replacement: Credential,
): Promise<void> {
  await vault.refresh();
  const { header } = vault;
  const vaultKey = await unwrapVaultKey(header, proof);
  const slot = await createSlot(header, vaultKey, replacement).finally(() => vaultKey.fill(0));
  await vault.change((change) => {
    // Else two tabs could each report success for a different passphrase.
    if (JSON.stringify(change.header) !== JSON.stringify(header)) throw vaultErrors.conflict();
    const others = header.slots.filter(({ type }) => type !== slot.type);
    change.header = { ...header, slots: [slot, ...others] };
  });
}
