import type { Account, AccountDraft } from './account.ts';
import { readAccount } from './account-fields.ts';
import { withBackupCopy } from './backup-copy.ts';
import { copyFinder, DuplicateFinder, exactKey, outdatedFinder } from './duplicates.ts';
import { type Fields, isSameJson } from './fields.ts';

export interface PlannedImport {
  readonly draft: AccountDraft;
  /** The draft repeats an account of the vault, as that is or once was, or an earlier entry. */
  readonly duplicate: boolean;
  /** The account of the vault that the draft brings back from the trash, advances or adds to. */
  readonly updates?: string;
}

/** Says for each draft what importing it would do. */
export function planImport(
  known: readonly Account[],
  drafts: readonly AccountDraft[],
  fieldsOf: (id: string) => Fields | undefined,
): PlannedImport[] {
  const finder = new DuplicateFinder(known);
  const outdated = outdatedFinder(known, fieldsOf);
  const findCopy = copyFinder(known, fieldsOf);
  // A deleted copy must not hide the one in use.
  const keys = drafts.map((draft) => `${draft.trashed === true}${exactKey(draft)}`);
  const furthest = new Map<string | undefined, AccountDraft>();
  for (const [index, draft] of drafts.entries()) {
    if (draft.counter > (furthest.get(keys[index])?.counter ?? -1))
      furthest.set(keys[index], draft);
  }
  const byId = new Map(known.map((account) => [account.id, account]));
  function backupAddsTo(account: Account, draft: AccountDraft): boolean {
    const ours = draft.origin && fieldsOf(account.id);
    if (!ours) return false;
    const merged = withBackupCopy(ours, draft);
    if (merged === ours) return false;
    const after = readAccount(account.id, merged);
    return !isSameJson({ ...after, secretId: account.secretId }, account);
  }
  const updated = new Set<string>();
  return drafts.map((draft, index): PlannedImport => {
    const same = draft.origin && (byId.get(draft.origin.id) ?? findCopy(draft.origin.fields));
    if (same) {
      const restores = same.trashed && !draft.trashed;
      return { draft, updates: same.id, duplicate: !restores && !backupAddsTo(same, draft) };
    }
    // Of copies of one account, the one whose counter is furthest on counts.
    if (furthest.get(keys[index]) !== draft) return { draft, duplicate: true };
    furthest.delete(keys[index]);
    const match = finder.find(draft);
    if (!match) return { draft, duplicate: outdated.find(draft) !== undefined };
    const adds = match.trashed || draft.counter > match.counter || backupAddsTo(match, draft);
    if (draft.trashed || !adds) return { draft, duplicate: true };
    if (updated.has(match.id)) return { draft, duplicate: false };
    updated.add(match.id);
    return { draft, duplicate: false, updates: match.id };
  });
}
