import type { AccountDraft } from '../account/account.ts';
import { newRecord } from '../account/account-fields.ts';
import type { PlannedImport } from '../account/import-plan.ts';
import { importedRecord, withBackupCopy, withImportUndone } from '../account/merge/backup-copy.ts';
import { type Copy, decodeRecord, encodeRecord, updateRecord } from '../account/merge/codec.ts';
import { advanceCounter, counterOf } from '../account/merge/counters.ts';
import { keep } from '../account/merge/keeps.ts';
import { type AccountRecord, editStamp, splitFields } from '../account/merge/record.ts';
import {
  addedWebsiteLists,
  withImportedWebsites,
  withoutWebsiteLists,
} from '../account/merge/websites.ts';
import { randomId } from '../crypto/random.ts';
import { normaliseDraft } from '../otp/settings.ts';
import {
  type FoundAccount,
  findAccount,
  putAccount,
  putJoined,
  spentIn,
  withAddingUndone,
} from './account-records.ts';
import { replaceKey } from './accounts.ts';
import { requireRoom } from './capacity.ts';
import { ACCOUNT_KIND } from './contents.ts';
import { vaultErrors } from './errors.ts';
import { SYNC_RECORD } from './records.ts';
import type { Change, Vault } from './vault.ts';

interface ImportOutcome {
  /** As read back from storage. */
  readonly count: number;
  readonly ids: readonly string[];
  /** Erases nothing: what the import added goes to the trash, unless another device wants it too. */
  undo(): Promise<void>;
}

interface Imported extends Copy {
  /** Absent for a new account. */
  readonly before?: FoundAccount;
  readonly joins?: readonly string[];
  /** The ids of the lists of websites that the import itself wrote. */
  readonly websiteLists?: string[];
}

/** The merge weighs the counter in a draft's own record. The plan may have found a higher one. */
function withDraftCounter(record: AccountRecord, draft: AccountDraft): AccountRecord {
  if (draft.type !== 'hotp') return record;
  const { secret, counter } = normaliseDraft(draft);
  const isMerged = draft.origin && counter <= counterOf(splitFields(draft.origin.fields), secret);
  return isMerged ? record : advanceCounter(record, secret, counter);
}

function updatedBy(record: AccountRecord, draft: AccountDraft, now: number): AccountRecord {
  const added = withDraftCounter(
    draft.origin ? withBackupCopy(record, draft.origin) : record,
    draft,
  );
  return draft.trashed ? added : keep(added, editStamp(added, now));
}

const recordFor = (draft: AccountDraft): AccountRecord =>
  draft.origin
    ? withDraftCounter(importedRecord(draft.origin, draft.trashed === true), draft)
    : newRecord(draft);

function prepare(change: Change, entries: readonly PlannedImport[]): Imported[] {
  const { contents, now } = change;
  const spent = spentIn(change.contents);
  const byId = new Map<string, Imported>();
  const take = (imported: Imported): unknown => byId.set(imported.id, imported);
  for (const { draft, updates, joins, addsWebsites } of entries) {
    const found = updates === undefined ? undefined : findAccount(change, updates);
    if (found) {
      const websiteLists = [...(byId.get(found.id)?.websiteLists ?? [])];
      const fields = updateRecord(byId.get(found.id) ?? found, (one) => {
        const updated = updatedBy(one, draft, now);
        const listed = withImportedWebsites(updated, addsWebsites);
        websiteLists.push(...addedWebsiteLists(updated, listed));
        return listed;
      });
      take({ id: found.id, fields, before: found, joins, websiteLists });
    } else if (draft.origin && contents.damaged.has(draft.origin.id)) {
      take({ id: draft.origin.id, fields: draft.origin.fields });
    } else {
      // A new id, so that nothing done to this record can be taken for a deletion of the original.
      take({ id: randomId(), fields: encodeRecord(spent.importAgain(recordFor(draft))) });
    }
  }
  return [...byId.values()];
}

/** A counter belongs to its secret, so every row that has the secret follows it. */
function advanceRows(change: Change, entries: readonly PlannedImport[]): void {
  const counters = new Map<string, number>();
  for (const { draft } of entries)
    if (draft.type === 'hotp' && !draft.origin)
      counters.set(normaliseDraft(draft).secret, draft.counter);
  for (const { id, type, secret } of change.contents.accountList) {
    const found = type === 'hotp' && counters.has(secret) && findAccount(change, id);
    if (!found) continue;
    const advance = (record: AccountRecord): AccountRecord =>
      advanceCounter(record, secret, counters.get(secret) ?? 0);
    change.put(id, ACCOUNT_KIND, updateRecord(found, advance));
  }
}

function takeBack(change: Change, imported: Imported): void {
  const { id, before } = imported;
  const found = findAccount(change, id);
  if (!found) return;
  // In sync, a backup's newer edits are another device's own, and not this user's to take back.
  const isPrivate = found.fields === imported.fields && !change.contents.records.has(SYNC_RECORD);
  const fields = updateRecord(found, (record) => {
    const undone =
      before && isPrivate
        ? withImportUndone(record, decodeRecord(before))
        : withoutWebsiteLists(record, imported.websiteLists);
    return before?.account.trashed === false ? undone : withAddingUndone(undone, imported);
  });
  putAccount(change, found.id, fields);
}

/** Stores all the entries in one transaction, or none. */
export async function importAccounts(
  vault: Vault,
  entries: readonly PlannedImport[],
): Promise<ImportOutcome> {
  const { stored, replaced } = await vault.change((change) => {
    // If the account to replace has been erased meanwhile, the draft is added.
    const targets = entries.map(
      ({ replaces }) => replaces && findAccount(change, replaces)?.account.id,
    );
    const prepared = prepare(
      change,
      entries.filter((_, index) => !targets[index]),
    );
    requireRoom(change.contents, prepared);
    advanceRows(change, entries);
    return {
      stored: prepared.map((entry) => ({
        ...entry,
        id: putJoined(change, entry, entry.joins),
      })),
      replaced: entries.flatMap(({ draft }, index) => {
        const id = targets[index];
        return id ? [{ id, restoreKey: replaceKey(change, id, draft) }] : [];
      }),
    };
  });
  const ids = [...stored, ...replaced].map(({ id }) => id);
  const count = await vault.countStored(new Set(ids)).catch(() => {
    throw vaultErrors.write_unconfirmed();
  });
  const undo = (): Promise<void> =>
    vault.change((change) => {
      for (const entry of stored) takeBack(change, entry);
      for (const { restoreKey } of replaced) restoreKey(change);
    });
  return { count, ids, undo };
}
