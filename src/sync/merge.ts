import type { Account } from '../account/account.ts';
import type { Fields } from '../account/fields.ts';
import {
  type Copy,
  isPlainEdit,
  type MergedAccount,
  mergeAccount,
  mergeVersions,
  movedTo,
} from '../account/merge.ts';
import { addsTo, mergeFields } from '../account/merge-fields.ts';
import { hasKey } from '../account/otp-fields.ts';
import { isTrashed, wishToKeep } from '../account/wishes.ts';
import { putWithSpent } from '../vault/account-records.ts';
import { ACCOUNT_KIND, type VaultContents } from '../vault/contents.ts';
import { heldFor, heldIdOf, newNote, noteOf, release, withoutNote } from '../vault/held.ts';
import { isLocalRecord } from '../vault/records.ts';
import { moveUsage } from '../vault/usage.ts';
import type { Change } from '../vault/vault.ts';
import { pairDuplicates } from './duplicates.ts';

/** Sets of record ids, each the records of one account. An id that is in none stands alone. */
class Groups {
  readonly #groups = new Map<string, string[]>();

  of(id: string): string[] {
    return this.#groups.get(id) ?? [id];
  }

  join(one: string, other: string): void {
    const joined = [...new Set([...this.of(one), ...this.of(other)])];
    for (const id of joined) this.#groups.set(id, joined);
  }
}

function accountFields({ records }: VaultContents, id: string): Fields | undefined {
  const record = records.get(id);
  return record?.kind === ACCOUNT_KIND ? record.fields : undefined;
}

const accountIds = (contents: VaultContents): string[] =>
  [...contents.records.keys()].filter((id) => !isLocalRecord(id) && accountFields(contents, id));

const recordId = ({ id }: Account): string => heldFor(id) || id;

function groupRecords(ours: VaultContents, theirs: VaultContents): Groups {
  const groups = new Groups();
  for (const contents of [ours, theirs])
    for (const id of accountIds(contents)) {
      const target = movedTo(accountFields(contents, id) ?? {});
      if (target) groups.join(id, target);
    }
  const onlyIn = (contents: VaultContents, other: VaultContents): Account[] =>
    contents.accountList.filter((account) =>
      groups
        .of(recordId(account))
        .every((id) => !other.accounts.has(id) && !other.unsupported.has(id)),
    );
  const pairs = pairDuplicates(
    { contents: ours, accounts: onlyIn(ours, theirs) },
    { contents: theirs, accounts: onlyIn(theirs, ours) },
  );
  for (const [one, other] of pairs) groups.join(recordId(one), recordId(other));
  return groups;
}

const isListed = (fields: Fields | undefined): boolean =>
  fields !== undefined && hasKey(fields) && !isTrashed(fields);

/** Whether their record can be passed over, as it nearly always can. */
function addsNothing(ours: VaultContents, theirs: VaultContents, id: string): boolean {
  const [our, their] = [accountFields(ours, id), accountFields(theirs, id)];
  if (!our || !their) return !their;
  // A pointer's markers can equal those of an erasure, which still has wishes to withdraw.
  const isAlike =
    ours.accounts.has(id) === theirs.accounts.has(id) && movedTo(our) === movedTo(their);
  return isAlike && !addsTo(our, their);
}

/** Their record, if it can simply take the place of ours. */
function plainEditIn(ours: VaultContents, theirs: VaultContents, id: string): Fields | undefined {
  const [our, their] = [accountFields(ours, id), accountFields(theirs, id)];
  const isListedInBoth =
    ours.accounts.get(id)?.trashed === false && theirs.accounts.get(id)?.trashed === false;
  if (!our || !their || !isListedInBoth || ours.records.has(heldIdOf(id))) return undefined;
  return isPlainEdit(our, their) ? their : undefined;
}

const copiesIn = (contents: VaultContents, ids: readonly string[]): Copy[] =>
  ids.flatMap((id) => {
    const fields = accountFields(contents, id);
    return fields ? [{ id, fields }] : [];
  });

/** A held copy has no say in whether the account lives, and is spread only if it is listed again. */
function mergeWithHeld(ours: VaultContents, ids: readonly string[], copies: Copy[]): MergedAccount {
  const merged = mergeAccount(copies);
  if (!isListed(merged.records.get(merged.id))) return merged;
  const held = copiesIn(ours, ids.map(heldIdOf))
    .filter(({ fields }) => hasKey(fields))
    .map(({ id, fields }) => ({ id: heldFor(id), fields: withoutNote(fields) }));
  const whole = held.length > 0 ? mergeAccount([...copies, ...held]) : merged;
  return isListed(whole.records.get(whole.id)) ? whole : merged;
}

/** The net under every merge: an account that was listed here stays in the trash for 30 days. */
function holdIfRemoved(change: Change, ids: readonly string[], merged: MergedAccount): void {
  const here = ids.flatMap((id) => change.contents.accounts.get(id) ?? []);
  const isBack = isListed(merged.records.get(merged.id));
  if (!isBack && here.length === 0) return;
  const earlier = ids.map((id) => noteOf(change, id)).find(Boolean);
  const note = here.some(({ trashed }) => !trashed) ? newNote(change.now) : earlier;
  const heldIn = (id: string): Fields => accountFields(change.contents, heldIdOf(id)) ?? {};
  for (const id of ids) if (isBack || !hasKey(heldIn(id))) release(change, id);
  if (!note || isBack) return;
  const copies = [heldIn(merged.id), merged.erased ?? {}].filter(hasKey).map(withoutNote);
  change.put(heldIdOf(merged.id), ACCOUNT_KIND, { ...mergeVersions(copies), ...note });
}

/**
 * On joining another vault, neither side's deletions have seen the other's accounts, even where the
 * first release has imported them under the same ids.
 */
function wishedOnJoining(ours: readonly Copy[], theirs: readonly Copy[], now: number): Copy[] {
  const wished = ({ id, fields }: Copy): Copy => ({
    id,
    fields: isListed(fields) ? wishToKeep(id, fields, now) : fields,
  });
  const isDeletedHere = ({ id }: Copy): boolean =>
    ours.some((copy) => copy.id === id && !isListed(copy.fields));
  return [
    ...ours.map(wished),
    ...theirs.map((copy) => (isDeletedHere(copy) ? wished(copy) : copy)),
  ];
}

/**
 * Merges another device's records into ours. What it lacks stays: absence is never deletion.
 * `isJoining`: the two have been different vaults until now.
 */
export function mergeContents(change: Change, theirs: VaultContents, isJoining = false): void {
  const { contents: ours, now } = change;
  for (const [id, record] of theirs.records) {
    const { kind, fields } = ours.records.get(id) ?? record;
    if (kind !== ACCOUNT_KIND) change.put(id, kind, mergeFields(fields, record.fields));
  }
  const groups = groupRecords(ours, theirs);
  const done = new Set<string>();
  const written = new Map<string, Fields>();
  const moves = new Map<string, string>();
  for (const first of [...accountIds(theirs), ...(isJoining ? accountIds(ours) : [])]) {
    if (done.has(first)) continue;
    const ids = groups.of(first);
    for (const id of ids) done.add(id);
    if (!isJoining && ids.every((id) => addsNothing(ours, theirs, id))) continue;
    const edited = !isJoining && ids.length === 1 && plainEditIn(ours, theirs, first);
    if (edited) {
      written.set(first, edited);
      continue;
    }
    const [our, their] = [copiesIn(ours, ids), copiesIn(theirs, ids)];
    const copies = isJoining ? wishedOnJoining(our, their, now) : [...our, ...their];
    const merged = mergeWithHeld(ours, ids, copies);
    for (const [id, fields] of merged.records) {
      const stored = accountFields(ours, id);
      if (!stored || addsTo(stored, fields)) written.set(id, fields);
      if (id !== merged.id && ours.accounts.has(id)) moves.set(id, merged.id);
    }
    holdIfRemoved(change, ids, merged);
  }
  putWithSpent(change, written);
  moveUsage(change, moves);
}
