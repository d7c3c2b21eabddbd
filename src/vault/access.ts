import { randomId } from '../crypto/random.ts';
import { vaultErrors } from './errors.ts';
import { type FoundKey, findKey, isEmpty } from './find.ts';
import type { VaultHeader } from './header.ts';
import type { SealedRecord } from './records.ts';
import { notePassphraseTyped } from './shared-slots.ts';
import { type Credential, createKey } from './slots.ts';
import { Vault, type VaultOptions } from './vault.ts';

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
  const { header, key } = await createKey(credential);
  return installVault(options, header, key, []);
}

/** Writes nothing, unless a passphrase from another device is typed for the first time. */
export async function openFound(
  options: VaultOptions,
  { stored, slot, key }: FoundKey,
): Promise<Vault> {
  const vault = await Vault.open(options, stored, key);
  await notePassphraseTyped(vault, slot);
  return vault;
}

export const unlockVault = async (options: VaultOptions, credential: Credential): Promise<Vault> =>
  openFound(options, await findKey(options.store, credential));
