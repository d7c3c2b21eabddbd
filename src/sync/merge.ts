import type { Account } from '../account/account.ts';
import { editAccountFields, readAccount } from '../account/account-fields.ts';
import { DuplicateFinder } from '../account/duplicates.ts';
import { type Fields, mergeFields } from '../account/fields.ts';
import { outlastErasure, storedSettings } from '../account/otp-fields.ts';
import { absorb, emptied, keptIdOf, pointedAt } from '../account/spare.ts';
import { ACCOUNT_KIND, type VaultContents } from '../vault/contents.ts';
import type { Change } from '../vault/vault.ts';

/** Account records by id, as the merge has them so far. */
type Merged = Map<string, Fields>;

const isListed = (account: Account | undefined): boolean => account?.trashed === false;

/** The pairs of accounts that each side added by itself. */
function findTwins(ours: VaultContents, theirs: VaultContents): [ours: Account, theirs: Account][] {
  const news = theirs.accountList.filter((one) => isListed(one) && !ours.records.has(one.id));
  if (news.length === 0) return [];
  const finder = new DuplicateFinder(news);
  const twins = new Map<Account, Account>();
  for (const account of ours.accountList) {
    const isTheirsToo =
      isListed(theirs.accounts.get(account.id)) || theirs.unsupported.has(account.id);
    const twin = isListed(account) && !isTheirsToo && finder.find(account);
    if (twin && twin.pin === account.pin && !twins.has(twin)) twins.set(twin, account);
  }
  return [...twins].map(([twin, account]) => [account, twin]);
}

function fold(merged: Merged, kept: Account, spare: Account, now: number): void {
  const spareFields = merged.get(spare.id) ?? {};
  // A third device may be erasing the kept one just now.
  const fields = absorb(outlastErasure(merged.get(kept.id) ?? {}), spareFields, now);
  const counter = Math.max(kept.counter, spare.counter);
  const account = readAccount(kept.id, fields) as Account;
  const advanced = account.counter < counter && account.secret === kept.secret;
  merged.set(kept.id, advanced ? editAccountFields(account, fields, { counter }, now) : fields);
  merged.set(spare.id, emptied(pointedAt(kept.id, spareFields, now)));
}

/** Where a spare's pointers lead; `undefined` when that is round in a circle, or to an erased account. */
function finalKeptId(merged: Merged, spareId: string): string | undefined {
  const passed = new Set<string>();
  for (let id = spareId; !passed.has(id); ) {
    passed.add(id);
    const fields = merged.get(id) ?? {};
    if (!keptIdOf(fields)) return storedSettings(fields).length > 0 ? id : undefined;
    id = keptIdOf(fields);
  }
  return undefined;
}

/** Carries over what was done to a spare by devices that did not know it for one. */
function drainSpares(merged: Merged, now: number): void {
  for (const [id, spare] of merged) {
    const keptId = keptIdOf(spare) && finalKeptId(merged, id);
    if (!keptId) continue;
    merged.set(keptId, absorb(merged.get(keptId) ?? {}, spare, now));
    merged.set(id, emptied(spare));
  }
}

/**
 * Merges another device's records into ours, making one account of each that both sides added. What
 * it lacks stays: absence is never deletion. `unseen`: none of its devices has ever had our records.
 */
export function mergeContents(change: Change, theirs: VaultContents, unseen = false): void {
  const { contents: ours, now } = change;
  const merged: Merged = new Map();
  for (const [id, { kind, fields }] of ours.records)
    if (kind === ACCOUNT_KIND) merged.set(id, fields);
  for (const [id, record] of theirs.records) {
    const { kind, fields } = ours.records.get(id) ?? record;
    if (kind === ACCOUNT_KIND) merged.set(id, mergeFields(fields, record.fields));
    else change.put(id, kind, mergeFields(fields, record.fields));
  }
  for (const [account, twin] of findTwins(ours, theirs)) {
    // Every device that meets the pair must keep the same one, and never one that is deleted.
    const keepsOurs = !unseen && !theirs.records.has(account.id) && account.id < twin.id;
    fold(merged, keepsOurs ? account : twin, keepsOurs ? twin : account, now);
  }
  drainSpares(merged, now);
  for (const [id, fields] of merged) change.put(id, ACCOUNT_KIND, fields);
}
