import { type Field, fieldValue, setFields, stampOf } from '../account/fields.ts';
import type { Change, Vault } from './vault.ts';

// Local, so that copying a code is no reason for a backup or an upload.
const RECORD_ID = 'local.usage';

/** How often each account's code has been copied on this device, as of now. */
export function readUsage(vault: Vault): (id: string) => number {
  const fields = vault.fieldsOf(RECORD_ID) ?? {};
  return (id) => Number(fieldValue(fields, id));
}

/** Higher for an account whose code was copied later on this device, whatever its clock did; 0 for never. */
export function readRecency(vault: Vault): (id: string) => number {
  const fields = vault.fieldsOf(RECORD_ID) ?? {};
  return (id) => stampOf(fields, id);
}

export function countUse(vault: Vault, id: string): Promise<void> {
  return vault.change((change) => {
    const values = { [id]: readUsage(vault)(id) + 1 };
    change.put(RECORD_ID, 'usage', setFields(vault.fieldsOf(RECORD_ID) ?? {}, values, change.now));
  });
}

/** Lets the counts follow accounts that have moved to other records. */
export function moveUsage(change: Change, moves: ReadonlyMap<string, string>): void {
  const fields = change.contents.records.get(RECORD_ID)?.fields ?? {};
  const used = [...moves].filter(([from]) => fieldValue(fields, from) !== null);
  if (used.length === 0) return;
  // With their stamps, which say when each was last used.
  const moved = Object.fromEntries(used.map(([from, to]) => [to, fields[from] as Field]));
  change.put(RECORD_ID, 'usage', { ...fields, ...moved });
}
