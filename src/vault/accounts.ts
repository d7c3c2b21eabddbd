import {
  type Account,
  type AccountDraft,
  type AccountEdit,
  changedMembers,
  counterAfter,
  withListChanged,
} from '../account/account.ts';
import { editRecord, newRecord, readAccount } from '../account/account-fields.ts';
import { DuplicateFinder } from '../account/duplicates.ts';
import { type Fields, type FieldValues, isSameJson } from '../account/fields.ts';
import { setCodes } from '../account/merge/backup-codes.ts';
import { decodeRecord, encodeRecord, updateRecord } from '../account/merge/codec.ts';
import { advanceCounter, advanceCounters, counterOf } from '../account/merge/counters.ts';
import { keep } from '../account/merge/keeps.ts';
import { undoKeys } from '../account/merge/keys.ts';
import { type BackupCode, editStamp, splitFields } from '../account/merge/record.ts';
import { tombstoneOf } from '../account/merge/tombstone.ts';
import { byCodeId, codesFromDraft } from '../account/service-codes.ts';
import { randomId } from '../crypto/random.ts';
import { normaliseDraft, normaliseSettings } from '../otp/settings.ts';
import {
  type FoundAccount,
  findAccount,
  putAccount,
  putWithSpent,
  spentIn,
  withAddingUndone,
} from './account-records.ts';
import { vaultErrors } from './errors.ts';
import { dropTrashCopy, originalIdOf } from './trash-copies.ts';
import type { Change, Vault, VaultSnapshot } from './vault.ts';

type Undo = () => Promise<unknown>;

interface AddOutcome {
  readonly id: string;
  /** `restored`: it was in the trash. `duplicate`: it was already in the list. */
  readonly outcome: 'added' | 'restored' | 'duplicate';
  /** To the trash, unless another device wants it too. A duplicate has none. */
  readonly undo?: Undo;
}

function requireAccount(change: Change, id: string): FoundAccount {
  const found = findAccount(change, id);
  if (!found) throw vaultErrors.account_gone();
  return found;
}

interface Edited {
  readonly before: FoundAccount;
  readonly fields: Fields;
  readonly edit: AccountEdit;
}

function applyEdit(change: Change, id: string, editOf: (account: Account) => AccountEdit): Edited {
  const before = requireAccount(change, id);
  const { account } = before;
  const edit = editOf(account);
  const isNewKey = edit.secret !== undefined && edit.counter === undefined;
  const fields = updateRecord(before, (record) => {
    const edited = editRecord(account, record, edit, change.now);
    return isNewKey ? spentIn(change.contents).startKey(edited) : edited;
  });
  putAccount(change, account.id, fields);
  return { before, fields, edit };
}

function withNoteChanged(note: string, from: string, to: string): string {
  const [written, lines] = [`\n${from.trim()}\n`, `\n${note}\n`];
  if (!from.trim()) return `${to}\n${note}`;
  return lines.replace(written, () => (to ? `\n${to}\n` : '\n'));
}

function undoEdit(change: Change, { before, fields: after, edit }: Edited): void {
  const found = findAccount(change, before.account.id);
  if (!found) return;
  const { id, account } = found;
  const {
    type,
    secret,
    algorithm,
    digits,
    period,
    pin,
    counter,
    tags,
    websites,
    note,
    ...details
  } = changedMembers({ ...before.account, ...edit }, before.account);
  const [had, has] = [splitFields(before.fields).keys, splitFields(after).keys];
  const entered = Object.keys(has).filter((keyId) => !(keyId in had));
  const fields = updateRecord(found, (record) =>
    advanceCounters(undoKeys(record, entered, editStamp(record, change.now)), (one) =>
      counterOf(record, one),
    ),
  );
  // What another device has added to the note, the tags or the websites since then stays.
  const wayBack = {
    ...details,
    ...(note !== undefined && { note: withNoteChanged(account.note, edit.note ?? '', note) }),
    ...(tags && { tags: withListChanged(account.tags, edit.tags ?? [], tags) }),
    ...(websites && { websites: withListChanged(account.websites, edit.websites ?? [], websites) }),
    ...(secret === undefined && counter !== undefined && { counter }),
  };
  const undone = updateRecord({ id, fields }, (record) =>
    editRecord(readAccount(id, fields) ?? account, record, wayBack, change.now),
  );
  putAccount(change, id, undone);
}

/** Adds one account, unless the vault already has it. Either way, the account is kept. */
export function addAccount(vault: Vault, draft: AccountDraft): Promise<AddOutcome> {
  return vault.change((change): AddOutcome => {
    const { contents, now } = change;
    const fresh = newRecord(draft);
    const { secret } = normaliseDraft(draft);
    const alike = contents.accountList.filter((account) => account.secret === secret);
    const known = new DuplicateFinder(alike).find(draft);
    const edit = { trashed: false, counter: Math.max(known?.counter ?? 0, draft.counter) };
    const fields = known
      ? updateRecord(requireAccount(change, known.id), (one) => editRecord(known, one, edit, now))
      : encodeRecord(spentIn(contents).addAgain(fresh, now));
    const id = putAccount(change, known?.id ?? randomId(), fields);
    if (known && !known.trashed) return { id, outcome: 'duplicate' };
    const undo: Undo = () =>
      vault.change((undoing) => {
        const found = findAccount(undoing, id);
        if (!found) return;
        const undone = updateRecord(found, (record) => withAddingUndone(record, { id, fields }));
        putAccount(undoing, found.id, undone);
      });
    return { id, outcome: known ? 'restored' : 'added', undo };
  });
}

/**
 * Puts the draft's key in use, and keeps the old one among the earlier keys. The account gains the
 * draft's backup codes, and its note if it has none. Returns what takes the key and the note back.
 */
export function replaceKey(
  change: Change,
  id: string,
  draft: AccountDraft,
): (undoing: Change) => void {
  const { counter, ...settings } = normaliseSettings(draft);
  const edited = applyEdit(change, id, ({ note }) => ({
    pin: undefined,
    ...settings,
    note: note || (draft.note ?? ''),
    trashed: false,
  }));
  const { account } = edited.before;
  const codes = codesFromDraft(account.serviceCodes, draft.serviceCodes);
  const fields = updateRecord({ id: account.id, fields: edited.fields }, (record) =>
    setCodes(
      advanceCounter(record, settings.secret, counter),
      codes,
      editStamp(record, change.now),
    ),
  );
  putAccount(change, account.id, fields);
  return (undoing) => undoEdit(undoing, edited);
}

function editEach(
  vault: Vault,
  change: Change,
  ids: readonly string[],
  edit: (account: Account) => AccountEdit,
): Undo {
  const edits = ids.map((id) => applyEdit(change, id, edit));
  return () =>
    vault.change((undoing) => {
      for (const edited of edits) undoEdit(undoing, edited);
    });
}

/**
 * Changes only the members given, so edits made elsewhere survive. A function is handed the account
 * as it is stored at that moment. Fails if the account is gone.
 */
export function editAccount(
  vault: Vault,
  id: string,
  edit: AccountEdit | ((account: Account) => AccountEdit),
): Promise<Undo> {
  const editOf = typeof edit === 'function' ? edit : () => edit;
  return vault.change((change) => editEach(vault, change, [id], editOf));
}

/** Edits, in one transaction, those of the accounts that still exist. */
export function editAccounts(
  vault: Vault,
  ids: readonly string[],
  edit: (account: Account) => AccountEdit,
): Promise<Undo> {
  return vault.change((change) => {
    const present = ids.filter((id) => findAccount(change, id));
    return editEach(vault, change, present, edit);
  });
}

/**
 * The only step that erases. It spares an account that is no longer in the trash, or no longer as
 * it was in the snapshot that the user has `seen`.
 */
export function emptyTrash(
  vault: Vault,
  ids: readonly string[],
  seen?: VaultSnapshot,
): Promise<void> {
  const asSeen = new Map(seen?.accounts.map((account) => [account.id, account]));
  return vault.change((change) => {
    const erased = new Map<string, Fields>();
    for (const id of ids) {
      const found = findAccount(change, id);
      if (found?.account.id !== id || !found.account.trashed) continue;
      if (seen && !isSameJson(found.account, asSeen.get(id))) continue;
      dropTrashCopy(change, originalIdOf(id) || id);
      if (!originalIdOf(id)) erased.set(id, encodeRecord(tombstoneOf(decodeRecord(found))));
    }
    putWithSpent(change, erased);
  });
}

/** Adds, ticks or removes an account's service codes, given as the values of their fields. */
export function setServiceCodes(
  vault: Vault,
  id: string,
  values: FieldValues<BackupCode>,
): Promise<void> {
  return vault.change((change) => {
    const found = requireAccount(change, id);
    const fields = updateRecord(found, (record) => {
      const at = editStamp(record, change.now);
      return setCodes(keep(record, at), byCodeId(values), at);
    });
    putAccount(change, found.id, fields);
  });
}

/** Stores the next counter, then resolves to the account as it was: its counter is the one to show. */
export function spendCounter(vault: Vault, id: string): Promise<Account> {
  const advance = ({ counter }: Account): AccountEdit => ({ counter: counterAfter(counter) });
  return vault.change((change) => applyEdit(change, id, advance).before.account);
}
