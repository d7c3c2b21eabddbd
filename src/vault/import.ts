import type { AccountEdit } from '../account/account.ts';
import { newAccountFields } from '../account/account-fields.ts';
import { mergeFields, setFields } from '../account/fields.ts';
import type { PlannedImport } from '../account/import-plan.ts';
import { randomId } from '../crypto/random.ts';
import { applyEdit, applyErasure } from './accounts.ts';
import { ACCOUNT_KIND } from './contents.ts';
import type { Change, Vault } from './vault.ts';

export interface ImportOutcome {
  /** As read back from storage. */
  readonly count: number;
  undo(): Promise<void>;
}

/** Stores one entry. Gives its id, and the edit that takes it back unless it is a new account. */
function store(
  change: Change,
  { draft, restores, updates }: PlannedImport,
): [string, AccountEdit?] {
  const { accounts, records } = change.contents;
  const known = accounts.get(updates ?? restores ?? '');
  if (known && updates && draft.origin) {
    const merged = mergeFields(records.get(updates)?.fields ?? {}, draft.origin.fields);
    // Whoever imports an account wants to see it, even if it was deleted after the backup.
    const fields = draft.trashed ? merged : setFields(merged, { trashed: null }, change.now);
    change.put(updates, ACCOUNT_KIND, fields);
    // Not the counter: codes spent elsewhere stay spent.
    const { counter: _, ...before } = known;
    return [updates, before];
  }
  if (known) {
    applyEdit(change, known.id, ({ counter }) => ({
      trashed: false,
      counter: Math.max(counter, draft.counter),
    }));
    return [known.id, { trashed: known.trashed }];
  }
  // Under its old id where that is free, which also mends a damaged record.
  const id = draft.origin && !records.has(draft.origin.id) ? draft.origin.id : randomId();
  change.put(id, ACCOUNT_KIND, draft.origin?.fields ?? newAccountFields(draft, change.now));
  return [id];
}

/** Stores all the entries in one transaction, or none. */
export async function importAccounts(
  vault: Vault,
  entries: readonly PlannedImport[],
): Promise<ImportOutcome> {
  const stored = await vault.change((change) => entries.map((entry) => store(change, entry)));
  const undo = (): Promise<void> =>
    vault.change((change) => {
      for (const [id, wayBack] of stored) {
        if (!wayBack) applyErasure(change, id);
        else if (change.contents.accounts.has(id)) applyEdit(change, id, () => wayBack);
      }
    });
  return { count: await vault.countStored(new Set(stored.map(([id]) => id))), undo };
}
