import { parseHeader, type VaultHeader } from './header.ts';
import type { StoredVault, VaultStore } from './store.ts';

export const isEmpty = (stored: StoredVault): boolean =>
  stored.header === undefined && stored.records.length === 0;

/** The header and revision, without any record. */
export const readHead = (store: VaultStore): Promise<StoredVault> =>
  store.read(Number.MAX_SAFE_INTEGER);

/** `undefined` only when storage was read and holds nothing. Throws for an unreadable or newer vault. */
export async function findVault(store: VaultStore): Promise<VaultHeader | undefined> {
  const { header } = await readHead(store);
  if (header !== undefined) return parseHeader(header);
  const whole = await store.read(0);
  return isEmpty(whole) ? undefined : parseHeader(whole.header);
}
