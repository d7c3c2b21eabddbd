import { newAccountFields } from '../account/account-fields.ts';
import type { PlannedImport } from '../account/import-plan.ts';
import { randomId } from '../crypto/random.ts';
import { applyEdit, applyErasure } from './accounts.ts';
import { ACCOUNT_KIND } from './contents.ts';
import type { Vault } from './vault.ts';

export interface ImportOutcome {
  /** As read back from storage. */
  readonly count: number;
  undo(): Promise<void>;
}

/** Stores all the entries in one transaction, or none. */
export async function importAccounts(
  vault: Vault,
  entries: readonly PlannedImport[],
): Promise<ImportOutcome> {
  const added: string[] = [];
  const restored: string[] = [];
  await vault.change((change) => {
    for (const { draft, restores } of entries) {
      if (restores && change.contents.accounts.has(restores)) {
        applyEdit(change, restores, ({ counter }) => ({
          trashed: false,
          counter: Math.max(counter, draft.counter),
        }));
        restored.push(restores);
      } else {
        const id = randomId();
        change.put(id, ACCOUNT_KIND, newAccountFields(draft, change.now));
        added.push(id);
      }
    }
  });
  const undo = (): Promise<void> =>
    vault.change((change) => {
      for (const id of added) applyErasure(change, id);
      for (const id of restored.filter((kept) => change.contents.accounts.has(kept)))
        applyEdit(change, id, () => ({ trashed: true }));
    });
  return { count: await vault.countStored(new Set([...added, ...restored])), undo };
}
