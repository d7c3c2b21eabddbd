import type { Account, AccountDraft } from './account.ts';
import { DuplicateFinder, exactKey } from './duplicates.ts';

export interface PlannedImport {
  readonly draft: AccountDraft;
  /** It repeats an account of the vault, or an earlier entry. */
  readonly duplicate: boolean;
  /** The account in the trash that it brings back, rather than being added. */
  readonly restores?: string;
}

/** Says for each draft what importing it would do. */
export function planImport(
  known: readonly Account[],
  drafts: readonly AccountDraft[],
): PlannedImport[] {
  const finder = new DuplicateFinder(known);
  const earlier = new Set<string>();
  const restored = new Set<string>();
  return drafts.map((draft): PlannedImport => {
    // A deleted copy earlier in the file must not hide the one in use.
    const key = `${draft.trashed === true}${exactKey(draft)}`;
    if (earlier.has(key)) return { draft, duplicate: true };
    earlier.add(key);
    const match = finder.find(draft);
    if (!match) return { draft, duplicate: false };
    if (!match.trashed || draft.trashed) return { draft, duplicate: true };
    if (restored.has(match.id)) return { draft, duplicate: false };
    restored.add(match.id);
    return { draft, duplicate: false, restores: match.id };
  });
}
