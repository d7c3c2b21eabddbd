import { randomId } from '../crypto/random.ts';
import {
  type Field,
  type Fields,
  fieldValue,
  hasField,
  highestStamp,
  namesStarting,
  nextStamp,
  overrule,
  pickFields,
  stampOf,
} from './fields.ts';
import { mergeFields } from './merge-fields.ts';
import { hasKey, isSettingsField, keyStamp } from './otp-fields.ts';

// Adding, restoring or changing an account is a wish to keep it, and each wish is a field. Deleting
// withdraws the wishes that it sees. An account is listed while any wish stands; `trashed` only
// repeats that, for readers and for the first release.
const PREFIX = 'keep:';

export const isWishField = (name: string): boolean => name.startsWith(PREFIX);

export const isTrashed = (fields: Fields): boolean => fieldValue(fields, 'trashed') === true;

const isStanding = (name: string, field: Field): boolean => isWishField(name) && field[0] !== null;

export const isWished = (fields: Fields): boolean => hasField(fields, isStanding);

export const standingWishes = (fields: Fields): string[] =>
  Object.keys(pickFields(fields, isStanding));

const withdrawn = (fields: Fields, wishes: readonly string[]): Fields =>
  overrule(fields, Object.fromEntries(wishes.map((name) => [name, null])));

/**
 * Writes down the wish that a record's mere existence stands for, and what the first release, which
 * knows no wishes, meant by trashing, restoring or erasing. That release moves the key's stamp.
 */
export function withImpliedWishes(id: string, fields: Fields): Fields {
  const isKept = hasKey(fields);
  if (isKept && !isTrashed(fields) && isWished(fields)) return fields;
  // By the start of the id proper, which a held copy and a successor share.
  const own = PREFIX + id.slice(-32, -24);
  const stamp = keyStamp(fields);
  if (!isKept) return mergeFields(fields, { [own]: [null, stamp] });
  if (isTrashed(fields))
    return mergeFields(withdrawn(fields, standingWishes(fields)), { [own]: [null, stamp + 1] });
  return { ...fields, [own]: [true, Math.max(stamp, stampOf(fields, own) + 1)] };
}

export const listedIfWished = (fields: Fields): Fields =>
  overrule(fields, { trashed: isWished(fields) ? null : true });

export const wishToKeep = (id: string, fields: Fields, now: number): Fields => ({
  ...withImpliedWishes(id, fields),
  [PREFIX + randomId(4)]: [true, 0],
  trashed: [null, nextStamp(fields, now)],
});

/** The account goes to the trash unless some other wish stands. */
export const withdrawWishes = (id: string, fields: Fields, wishes: readonly string[]): Fields =>
  listedIfWished(withdrawn(withImpliedWishes(id, fields), wishes));

export const moveToTrash = (id: string, fields: Fields): Fields =>
  isTrashed(fields)
    ? fields
    : withdrawWishes(id, fields, standingWishes(withImpliedWishes(id, fields)));

export const withdrawnWishes = (fields: Fields): Fields =>
  pickFields(fields, (name, [value]) => isWishField(name) && value === null);

/** Whether whoever made `erasure` had seen every wish and every key of `copy`. Both are spelt out. */
export function hasSeen(erasure: Fields, copy: Fields): boolean {
  const withdrawals = withdrawnWishes(erasure);
  const isSeen = (name: string): boolean =>
    name in withdrawals &&
    (fieldValue(copy, name) === null || stampOf(withdrawals, name) > stampOf(copy, name));
  return (
    namesStarting(copy, PREFIX).every(isSeen) &&
    Object.keys(copy).every((name) => !isSettingsField(name) || name in erasure) &&
    highestStamp(withdrawals) > keyStamp(copy)
  );
}
