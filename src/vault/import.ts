import type { Account, AccountDraft } from '../account/account.ts';
import { editAccountFields, newAccountFields } from '../account/account-fields.ts';
import { withBackupCopy } from '../account/backup-copy.ts';
import { type Fields, mergeFields } from '../account/fields.ts';
import type { PlannedImport } from '../account/import-plan.ts';
import { counterFields } from '../account/otp-fields.ts';
import { randomId } from '../crypto/random.ts';
import { applyErasure } from './accounts.ts';
import { ACCOUNT_KIND } from './contents.ts';
import { vaultErrors } from './errors.ts';
import type { Change, Vault } from './vault.ts';

export interface ImportOutcome {
  /** As read back from storage. */
  readonly count: number;
  undo(): Promise<void>;
}

interface Stored {
  readonly id: string;
  /** Absent for a new account. */
  readonly before?: Fields;
  readonly after: Fields;
}

function updatedFields(known: Account, fields: Fields, draft: AccountDraft, now: number): Fields {
  if (draft.origin?.id === known.id) return withBackupCopy(known.id, fields, draft, now);
  const edit = { trashed: false, counter: Math.max(known.counter, draft.counter) };
  return withBackupCopy(known.id, editAccountFields(known, fields, edit, now), draft, now);
}

function prepare({ contents, now }: Change, { draft, updates = '' }: PlannedImport): Stored {
  const known = contents.accounts.get(updates);
  const before = contents.records.get(updates)?.fields;
  if (known && before)
    return { id: updates, before, after: updatedFields(known, before, draft, now) };
  // Under its old id where that is free, which also mends a damaged record.
  const id = draft.origin && !contents.records.has(draft.origin.id) ? draft.origin.id : randomId();
  return { id, after: draft.origin?.fields ?? newAccountFields(draft, now) };
}

function takeBack(change: Change, { id, before, after }: Stored): void {
  if (!before) applyErasure(change, id);
  // An account that has been edited since is left alone. Codes spent elsewhere stay spent.
  else if (change.contents.records.get(id)?.fields === after)
    change.put(id, ACCOUNT_KIND, mergeFields(before, counterFields(after)));
}

/** Stores all the entries in one transaction, or none. */
export async function importAccounts(
  vault: Vault,
  entries: readonly PlannedImport[],
): Promise<ImportOutcome> {
  const stored = await vault.change((change) => {
    const prepared = entries.map((entry) => prepare(change, entry));
    for (const { id, after } of prepared) change.put(id, ACCOUNT_KIND, after);
    return prepared;
  });
  const count = await vault.countStored(new Set(stored.map(({ id }) => id))).catch(() => {
    throw vaultErrors.write_unconfirmed();
  });
  const undo = (): Promise<void> =>
    vault.change((change) => {
      for (const entry of stored) takeBack(change, entry);
    });
  return { count, undo };
}
