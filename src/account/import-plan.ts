import { normaliseDraft } from '../otp/settings.ts';
import type { Account, AccountDraft } from './account.ts';
import { readAccount } from './account-fields.ts';
import { DuplicateFinder, exactKey, outdatedFinder, renamedInTrashFinder } from './duplicates.ts';
import { type Fields, isSameJson } from './fields.ts';
import { type Lookalike, lookalikeFinder } from './lookalikes.ts';
import { withBackupCopy } from './merge/backup-copy.ts';
import { decodeRecord, updateRecord } from './merge/codec.ts';
import { hasCounterNews } from './merge/counters.ts';
import { findMatches, Row, shareSecret } from './merge/same-account.ts';
import { websitesOf, withImportedWebsites } from './merge/websites.ts';

type FieldsOf = (id: string) => Fields | undefined;

export interface PlannedImport {
  readonly draft: AccountDraft;
  /** The draft repeats an account of the vault, or a key that one has or had, or an earlier entry. */
  readonly duplicate: boolean;
  /** The account of the vault that the draft brings back from the trash, advances or adds to. */
  readonly updates?: string;
  /** The account of the vault that the draft repeats, perhaps under another name. */
  readonly match?: Account;
  /** Other accounts of the vault that the draft's earlier keys show to be the one it updates. */
  readonly joins?: readonly string[];
  /** The websites that the account which it updates gains. The preview must show them. */
  readonly addsWebsites?: readonly string[];
  readonly lookalike?: Lookalike;
  /** The account whose key the draft replaces. Never planned: only the user chooses this. */
  readonly replaces?: string;
}

/**
 * For each draft from one of our own backups or transfers: the account that it is a copy of, and any
 * that it shares an earlier key with. A file that holds two entries side by side means two accounts.
 */
function findOriginals(
  known: readonly Account[],
  drafts: readonly AccountDraft[],
  duplicates: readonly (Account | undefined)[],
  fieldsOf: FieldsOf,
): Account[][] {
  const byId = new Map(known.map((account) => [account.id, account]));
  const originals = drafts.map(({ origin }) => [byId.get(origin?.id ?? '') ?? []].flat());
  const rows = drafts.flatMap((draft, index) =>
    draft.origin && (!originals[index]?.length || draft.formerSettings?.length)
      ? new Row(String(index), draft, draft.origin.fields)
      : [],
  );
  if (rows.length === 0) return originals;
  const rowOf = (account: Account): Row => new Row(account.id, account, fieldsOf(account.id));
  const meant = drafts.map((_, index) => originals[index]?.[0] ?? duplicates[index]);
  const taken = new Set(meant);
  for (const { row, other, reason } of findMatches(rows, known.map(rowOf))) {
    const index = Number(row.id);
    const [found, account] = [originals[index] ?? [], byId.get(other.id) as Account];
    if (reason === 'copy' && found.length === 0) found.push(account);
    else if (!taken.has(account)) {
      const first = found[0] ?? meant[index];
      const same = found.length === 0 && first ? [first] : found;
      const isKeptApart = same.some((one) => shareSecret(rowOf(one), other));
      if (isKeptApart || (!first && reason === 'duplicate')) continue;
      originals[index] = [...same, account];
    }
    taken.add(account);
  }
  return originals;
}

/** A counter belongs to its secret, so it counts even in an entry that is otherwise left out. */
function withFurthestCounters(
  known: readonly Account[],
  plan: readonly PlannedImport[],
): PlannedImport[] {
  const secretOf = ({ draft }: PlannedImport): string =>
    draft.type === 'hotp' ? normaliseDraft(draft).secret : '';
  const furthest = new Map<string, PlannedImport>();
  for (const entry of plan.filter(secretOf))
    if (entry.draft.counter > (furthest.get(secretOf(entry))?.draft.counter ?? 0))
      furthest.set(secretOf(entry), entry);
  return plan.map((entry) => {
    const secret = secretOf(entry);
    const ahead = furthest.get(secret);
    if (!ahead) return entry;
    const { counter } = ahead.draft;
    if (!entry.duplicate)
      return entry === ahead ? entry : { ...entry, draft: { ...entry.draft, counter } };
    if (entry !== ahead) return entry;
    const lagging = known.filter(
      (account) =>
        // The merge has weighed a copy's counter, which may have been set back since.
        !(entry.draft.origin && account.id === entry.updates) &&
        [account, ...(account.formerSettings ?? [])].some(
          (key) => key.secret === secret && key.type === 'hotp' && key.counter < counter,
        ),
    );
    const behind = lagging.find(({ trashed }) => !trashed) ?? lagging[0];
    if (!behind) return entry;
    const draft = { ...entry.draft, origin: undefined, trashed: behind.trashed };
    return { draft, match: behind, updates: behind.id, duplicate: false };
  });
}

/** Makes an update of an entry that has websites which its account lacks, and never had removed. */
function withNewWebsites(entry: PlannedImport, fieldsOf: FieldsOf): PlannedImport {
  const { draft, match, updates } = entry;
  if (!match || (draft.trashed && !updates)) return entry;
  const isNew = (host: string): boolean => !match.websites.includes(host);
  const fields = draft.websites?.some(isNew) && fieldsOf(match.id);
  if (!fields) return entry;
  const record = decodeRecord({ id: match.id, fields });
  const merged = draft.origin ? withBackupCopy(record, draft.origin) : record;
  const addsWebsites = websitesOf(withImportedWebsites(merged, draft.websites)).filter(isNew);
  if (addsWebsites.length === 0) return entry;
  const duplicate = entry.duplicate && entry.lookalike !== undefined;
  return { ...entry, addsWebsites, updates: match.id, duplicate };
}

/** Says for each draft what importing it would do. */
export const planImport = (
  known: readonly Account[],
  drafts: readonly AccountDraft[],
  fieldsOf: FieldsOf,
): PlannedImport[] =>
  withFurthestCounters(known, planEntries(known, drafts, fieldsOf)).map((entry) =>
    withNewWebsites(entry, fieldsOf),
  );

/** Like `planImport`, but leaves out an entry whose only news is its counter or its websites. */
export function planEntries(
  known: readonly Account[],
  drafts: readonly AccountDraft[],
  fieldsOf: FieldsOf,
): PlannedImport[] {
  const finder = new DuplicateFinder(known);
  const findOutdated = outdatedFinder(known, fieldsOf);
  // A deleted copy must not hide the one in use.
  const keys = drafts.map((draft) => `${draft.trashed === true}${exactKey(draft)}`);
  const furthest = new Map<string | undefined, AccountDraft>();
  for (const [index, draft] of drafts.entries()) {
    if (draft.counter > (furthest.get(keys[index])?.counter ?? -1))
      furthest.set(keys[index], draft);
  }
  function backupAddsTo(account: Account, { origin }: AccountDraft): boolean {
    const ours = origin && fieldsOf(account.id);
    if (!ours || isSameJson(ours, origin.fields)) return false;
    const copy = { id: account.id, fields: ours };
    const merged = updateRecord(copy, (record) => withBackupCopy(record, origin));
    if (merged === ours) return false;
    // A counter that looks the same may still hold a use, which a later sync must not take back.
    if (hasCounterNews(decodeRecord(copy), decodeRecord({ ...copy, fields: merged }))) return true;
    const after = readAccount(account.id, merged);
    return !isSameJson({ ...after, secretId: account.secretId }, account);
  }
  const duplicates = drafts.map((draft) => finder.find(draft));
  const copies = findOriginals(known, drafts, duplicates, fieldsOf);
  const matches = copies.map(([copy], index) => copy ?? duplicates[index]);
  const matched = new Set(matches.map((one) => one?.id));
  const findLookalike = lookalikeFinder(known, fieldsOf, matched);
  const findRenamed = renamedInTrashFinder(
    known.filter(({ id }) => !matched.has(id)),
    fieldsOf,
  );
  const updated = new Set<string>();
  return drafts.map((draft, index): PlannedImport => {
    const [same, ...others] = copies[index] ?? [];
    if (same && others.length > 0)
      return {
        draft,
        match: same,
        updates: same.id,
        joins: others.map(({ id }) => id),
        duplicate: false,
      };
    if (same) {
      const restores = same.trashed && !draft.trashed;
      return {
        draft,
        match: same,
        updates: same.id,
        duplicate: !restores && !backupAddsTo(same, draft),
      };
    }
    // Of copies of one account, the one whose counter is furthest on counts.
    if (furthest.get(keys[index]) !== draft) return { draft, duplicate: true };
    furthest.delete(keys[index]);
    const repeated = matches[index];
    // One in the list comes before a duplicate in the trash, which may be a twin that the user deleted.
    const lookalike =
      draft.trashed || repeated?.trashed === false ? undefined : findLookalike(draft);
    const outdated = repeated || lookalike ? undefined : findOutdated(draft);
    // One in the trash comes back as it was corrected.
    const corrected = outdated?.trashed && !matched.has(outdated.id) ? outdated : undefined;
    const match = repeated ?? (lookalike ? undefined : (findRenamed(draft) ?? corrected));
    const duplicate = lookalike
      ? lookalike.relation !== 'newKey'
      : !match && outdated?.trashed === false;
    if (!match) return { draft, lookalike, duplicate };
    const adds = match.trashed || draft.counter > match.counter || backupAddsTo(match, draft);
    if (draft.trashed || !adds) return { draft, match, duplicate: true };
    if (updated.has(match.id)) return { draft, lookalike, duplicate };
    updated.add(match.id);
    return { draft, match, lookalike, duplicate, updates: match.id };
  });
}
