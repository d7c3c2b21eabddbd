import type { Account } from '../account/account.ts';
import { editAccountFields } from '../account/account-fields.ts';
import { withBackupCopy } from '../account/backup-copy.ts';
import { DuplicateFinder } from '../account/duplicates.ts';
import { type Fields, mergeFields } from '../account/fields.ts';
import { eraseAccountFields, outlastErasure } from '../account/otp-fields.ts';
import { ACCOUNT_KIND, type VaultContents } from '../vault/contents.ts';
import type { Change } from '../vault/vault.ts';

/** Merges another device's records into ours. What it lacks stays: absence is never deletion. */
function mergeRecords(change: Change, theirs: VaultContents): void {
  for (const [id, { kind, fields }] of theirs.records) {
    const ours = change.contents.records.get(id);
    change.put(id, ours?.kind ?? kind, ours ? mergeFields(ours.fields, fields) : fields);
  }
}

const isListed = (account: Account | undefined): boolean => account?.trashed === false;

/** The pairs of accounts that each side added by itself. */
function findTwins(ours: VaultContents, theirs: VaultContents): [ours: Account, theirs: Account][] {
  const news = theirs.accountList.filter((one) => isListed(one) && !ours.records.has(one.id));
  if (news.length === 0) return [];
  const finder = new DuplicateFinder(news);
  const twins = new Map<Account, Account>();
  for (const account of ours.accountList) {
    const isOursAlone = isListed(account) && !isListed(theirs.accounts.get(account.id));
    const twin = isOursAlone && finder.find(account);
    if (twin && twin.pin === account.pin && !twins.has(twin)) twins.set(twin, account);
  }
  return [...twins].map(([twin, account]) => [account, twin]);
}

/** The fields of `kept`, with all that its twin adds. A third device may be erasing it just now. */
function absorb(
  kept: Account,
  twin: Account,
  fieldsOf: (id: string) => Fields,
  now: number,
): Fields {
  const edit = {
    issuer: kept.issuer || twin.issuer,
    name: kept.name || twin.name,
    note: kept.note.includes(twin.note) ? kept.note : `${kept.note}\n${twin.note}`,
    tags: [...new Set([...kept.tags, ...twin.tags])],
    pinned: kept.pinned || twin.pinned,
    icon: kept.icon || twin.icon,
    counter: Math.max(kept.counter, twin.counter),
  };
  const origin = { id: twin.id, fields: fieldsOf(twin.id) };
  const edited = editAccountFields(kept, outlastErasure(fieldsOf(kept.id)), edit, now);
  return withBackupCopy(kept.id, edited, { ...twin, origin }, now);
}

/**
 * Merges another device's contents, making one account of each that both sides added. `unseen`
 * says that no device of theirs has ever had one of our records.
 */
export function mergeContents(change: Change, theirs: VaultContents, unseen = false): void {
  const { contents: ours, now } = change;
  const fieldsOf = (id: string): Fields =>
    mergeFields(ours.records.get(id)?.fields ?? {}, theirs.records.get(id)?.fields ?? {});
  mergeRecords(change, theirs);
  for (const [account, twin] of findTwins(ours, theirs)) {
    // Every device that meets the pair must keep the same one, and never one that is deleted.
    const keepsOurs = !unseen && !theirs.records.has(account.id) && account.id < twin.id;
    const [kept, dropped] = keepsOurs ? [account, twin] : [twin, account];
    change.put(kept.id, ACCOUNT_KIND, absorb(kept, dropped, fieldsOf, now));
    change.put(dropped.id, ACCOUNT_KIND, eraseAccountFields(fieldsOf(dropped.id)));
  }
}
