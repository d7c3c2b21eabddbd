import {
  type Account,
  type AccountDraft,
  type AccountEdit,
  changedMembers,
  counterAfter,
} from '../account/account.ts';
import { editAccountFields, newAccountFields } from '../account/account-fields.ts';
import { DuplicateFinder } from '../account/duplicates.ts';
import { type FieldValues, setFields } from '../account/fields.ts';
import { eraseAccountFields } from '../account/otp-fields.ts';
import { randomId } from '../crypto/random.ts';
import { normaliseDraft } from '../otp/settings.ts';
import { ACCOUNT_KIND } from './contents.ts';
import { vaultErrors } from './errors.ts';
import type { Change, Vault } from './vault.ts';

export interface AddOutcome {
  readonly id: string;
  /** `restored`: it was in the trash. `duplicate`: it was already in the list. */
  readonly outcome: 'added' | 'restored' | 'duplicate';
}

function applyEdit(change: Change, id: string, edit: (account: Account) => AccountEdit): Account {
  const account = change.contents.accounts.get(id);
  const record = change.contents.records.get(id);
  if (!account || !record) throw vaultErrors.account_gone();
  change.put(
    id,
    ACCOUNT_KIND,
    editAccountFields(account, record.fields, edit(account), change.now),
  );
  return account;
}

/** Adds one account, unless the vault already has it. */
export function addAccount(vault: Vault, draft: AccountDraft): Promise<AddOutcome> {
  return vault.change((change): AddOutcome => {
    const fields = newAccountFields(draft, change.now);
    const { secret } = normaliseDraft(draft);
    const alike = change.contents.accountList.filter((account) => account.secret === secret);
    const known = new DuplicateFinder(alike).find(draft);
    if (!known) {
      const id = randomId();
      change.put(id, ACCOUNT_KIND, fields);
      return { id, outcome: 'added' };
    }
    const counter = Math.max(known.counter, draft.counter);
    applyEdit(change, known.id, () => ({ trashed: false, counter }));
    return { id: known.id, outcome: known.trashed ? 'restored' : 'duplicate' };
  });
}

type Undo = () => Promise<unknown>;

function editEach(
  vault: Vault,
  change: Change,
  ids: readonly string[],
  edit: (account: Account) => AccountEdit,
): Undo {
  const waysBack = new Map<string, AccountEdit>();
  for (const id of ids) {
    const before = applyEdit(change, id, edit);
    waysBack.set(id, changedMembers({ ...before, ...edit(before) }, before));
  }
  return () => editAccounts(vault, ids, ({ id }) => waysBack.get(id) ?? {});
}

/** Changes only the members given, so edits made elsewhere survive. Fails if the account is gone. */
export function editAccount(vault: Vault, id: string, edit: AccountEdit): Promise<Undo> {
  return vault.change((change) => editEach(vault, change, [id], () => edit));
}

/** Edits, in one transaction, those of the accounts that still exist. */
export function editAccounts(
  vault: Vault,
  ids: readonly string[],
  edit: (account: Account) => AccountEdit,
): Promise<Undo> {
  return vault.change((change) => {
    const present = ids.filter((id) => change.contents.accounts.has(id));
    return editEach(vault, change, present, edit);
  });
}

export function applyErasure(change: Change, id: string): void {
  const record = change.contents.records.get(id);
  if (record?.kind === ACCOUNT_KIND)
    change.put(id, ACCOUNT_KIND, eraseAccountFields(record.fields));
}

/** Removes the secrets and labels of those that are still in the trash, leaving a marker. */
export function emptyTrash(vault: Vault, ids: readonly string[]): Promise<void> {
  return vault.change((change) => {
    for (const id of ids) if (change.contents.accounts.get(id)?.trashed) applyErasure(change, id);
  });
}

/** For what an account keeps beside its labels and secret. */
export function setAccountFields(vault: Vault, id: string, values: FieldValues): Promise<void> {
  return vault.change((change) => {
    const fields = change.contents.accounts.has(id) && vault.fieldsOf(id);
    if (!fields) throw vaultErrors.account_gone();
    change.put(id, ACCOUNT_KIND, setFields(fields, values, change.now));
  });
}

/** Stores the next counter, then resolves to the account as it was: its counter is the one to show. */
export function spendCounter(vault: Vault, id: string): Promise<Account> {
  return vault.change((change) =>
    applyEdit(change, id, ({ counter }) => ({ counter: counterAfter(counter) })),
  );
}
