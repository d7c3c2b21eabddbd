import { isSameJson } from '../account/fields.ts';
import { type KeySlot, parseHeader, type VaultHeader } from './header.ts';
import { type Credential, importAndWipe, openAnySlot } from './slots.ts';
import type { StoredVault, VaultStore } from './store.ts';

export const isEmpty = (stored: StoredVault): boolean =>
  stored.header === undefined && stored.records.length === 0;

/** The header and revision, without any record. */
const readHead = (store: VaultStore): Promise<StoredVault> => store.read(Number.MAX_SAFE_INTEGER);

/** `undefined` only when storage was read and holds nothing. Throws for an unreadable or newer vault. */
export async function findVault(store: VaultStore): Promise<VaultHeader | undefined> {
  const { header } = await readHead(store);
  if (header !== undefined) return parseHeader(header);
  const whole = await store.read(0);
  return isEmpty(whole) ? undefined : parseHeader(whole.header);
}

/** The vault's key, the slot that gave it, and the records that it opens. */
export interface FoundKey {
  readonly key: CryptoKey;
  readonly slot: KeySlot;
  readonly stored: StoredVault;
}

/** The slow half of an unlock, which needs none of an open vault's code. */
export async function findKey(store: VaultStore, credential: Credential): Promise<FoundKey> {
  const header = parseHeader((await readHead(store)).header);
  const unlocking = openAnySlot(header, credential).then(async ({ slot, vaultKey }) => ({
    slot,
    key: await importAndWipe(vaultKey),
  }));
  const reading = store.read(0);
  await Promise.allSettled([unlocking, reading]);
  const stored = await reading;
  // Another tab changed the slots meanwhile, so the passphrase was tried on the wrong ones.
  if (!isSameJson(stored.header, header)) return findKey(store, credential);
  return { ...(await unlocking), stored };
}
