import type { Account } from '../account/account.ts';
import type { Fields } from '../account/fields.ts';
import { mergeAccount, movedTo, trailOf } from '../account/merge.ts';
import { hasKey } from '../account/otp-fields.ts';
import { Spent } from '../account/spent.ts';
import { isTrashed, standingWishes, withdrawWishes, withImpliedWishes } from '../account/wishes.ts';
import { ACCOUNT_KIND, type VaultContents } from './contents.ts';
import { heldFor, release, withoutNote } from './held.ts';
import type { Change } from './vault.ts';

/** The record that an account is in now, after any merges. */
const currentId = ({ records }: VaultContents, id: string): string =>
  trailOf(id, (step) => records.get(step)?.fields).at(-1) ?? id;

export interface FoundAccount {
  readonly account: Account;
  readonly fields: Fields;
}

/** Also by an id from before a merge, as an open form or an Undo may have. */
export function findAccount({ contents }: Change, id: string): FoundAccount | undefined {
  const account = contents.accounts.get(id) ?? contents.accounts.get(currentId(contents, id));
  return account && { account, fields: contents.records.get(account.id)?.fields ?? {} };
}

/** Stores an account, and gives its id. A held copy that leaves the trash gets a shared record again. */
export function putAccount(change: Change, id: string, fields: Fields): string {
  const erasedId = heldFor(id);
  if (!isTrashed(fields)) release(change, erasedId || id);
  if (!erasedId || isTrashed(fields)) {
    change.put(id, ACCOUNT_KIND, fields);
    return id;
  }
  const stored = [erasedId, currentId(change.contents, erasedId)].map((one) => ({
    id: one,
    fields: change.contents.records.get(one)?.fields ?? {},
  }));
  const merged = mergeAccount([{ id: erasedId, fields: withoutNote(fields) }, ...stored]);
  for (const [one, record] of merged.records) change.put(one, ACCOUNT_KIND, record);
  return merged.id;
}

/** `written` gives records that are about to replace those of `contents`. */
export function spentIn(
  contents: VaultContents,
  written: ReadonlyMap<string, Fields> = new Map(),
): Spent {
  const keyless = new Map(written);
  for (const [id, { kind, fields }] of contents.records)
    if (kind === ACCOUNT_KIND && !contents.accounts.has(id) && !written.has(id))
      keyless.set(id, fields);
  return new Spent(
    [...keyless.values()].filter((one) => !hasKey(one) && !movedTo(one)),
    contents.accountList,
  );
}

/** Stores the records, and passes on what erased accounts had spent to any other with their key. */
export function putWithSpent(change: Change, written: ReadonlyMap<string, Fields>): void {
  if (written.size === 0) return;
  const { contents } = change;
  const spent = spentIn(contents, written);
  const records = new Map<string, Fields>();
  for (const { id, type, serviceCodes } of contents.accountList)
    if ((type === 'hotp' || serviceCodes.length > 0) && !heldFor(id))
      records.set(id, contents.records.get(id)?.fields ?? {});
  for (const [id, fields] of new Map([...records, ...written]))
    change.put(id, ACCOUNT_KIND, hasKey(fields) ? spent.ofErased(fields) : fields);
}

/** Takes back the adding or restoring that gave `added`, and no wish that anyone else has made. */
export const withAddingUndone = (
  { account, fields }: FoundAccount,
  added: { readonly id: string; readonly fields: Fields },
): Fields =>
  withdrawWishes(account.id, fields, standingWishes(withImpliedWishes(added.id, added.fields)));
