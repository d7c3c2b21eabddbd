import { isObject } from '../account/fields.ts';
import { encodeBase64 } from '../crypto/bytes.ts';
import { BACKUP_FORMAT } from './header.ts';
import { readEverything } from './indexeddb-store.ts';

/**
 * All that storage holds, still encrypted and whatever its version or state, in a backup's shape
 * as far as it fits. `undefined` when there is nothing.
 */
export async function rescueText(): Promise<string | undefined> {
  const { vault = [], records = [], ...otherStores } = await readEverything();
  const others = Object.keys(otherStores).length > 0 ? otherStores : undefined;
  if (vault.length + records.length === 0 && !others) return undefined;
  const [head] = vault;
  const header = isObject(head) && isObject(head.header) ? head.header : { heads: vault };
  return JSON.stringify(
    { format: BACKUP_FORMAT, ...header, records, otherStores: others },
    (_, value) => (value instanceof Uint8Array ? encodeBase64(value) : value),
  );
}
