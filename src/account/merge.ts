import { randomId } from '../crypto/random.ts';
import { isDetailField } from './account-fields.ts';
import { applyMarks, isMarkField, withImpliedMarks } from './code-marks.ts';
import { withFurthestCounters, withImpliedCounters } from './counter-fields.ts';
import { eraseAccountFields, isErasedKey, spentFields, withErasedCounters } from './erasure.ts';
import {
  type Field,
  type Fields,
  fieldValue,
  hasField,
  type Json,
  overrule,
  pickFields,
  stampOf,
  textOf,
} from './fields.ts';
import { addsTo, mergeAll, mergeFields, wins } from './merge-fields.ts';
import { hasKey, withoutOutdatedKey } from './otp-fields.ts';
import {
  hasSeen,
  isWished,
  isWishField,
  listedIfWished,
  withdrawnWishes,
  withImpliedWishes,
} from './wishes.ts';

// An account can have had several records: duplicates that were added apart, and records that were
// erased while someone else kept it. One holds the account, and the others point to it for good,
// since a device that is behind may still edit them.
const POINTER = 'mergedInto';

/** One device's version of one record. */
export interface Copy {
  readonly id: string;
  readonly fields: Fields;
}

export interface MergedAccount {
  /** Of the record that now holds the account, or its erasure. */
  readonly id: string;
  readonly records: ReadonlyMap<string, Fields>;
  /** The account as it last was, when it has been erased. */
  readonly erased?: Fields;
}

/** Empty unless the account has moved to another record. */
export const movedTo = (fields: Fields): string => textOf(fieldValue(fields, POINTER));

const withoutPointer = (fields: Fields): Fields =>
  POINTER in fields ? pickFields(fields, (name) => name !== POINTER) : fields;

/** `id`, then each record that its account went into, once each even if they form a circle. */
export function trailOf(id: string, fieldsOf: (id: string) => Fields | undefined): string[] {
  const trail = new Set<string>();
  for (let next = id; next && !trail.has(next); next = movedTo(fieldsOf(next) ?? {}))
    trail.add(next);
  return [...trail];
}

/** The first release leaves an erasure's markers in an account that outlives it, hiding its name. */
function withoutErasureMarkers(merged: Fields, copies: readonly Fields[]): Fields {
  // These are deleted by just one step, too.
  const isOverruled = (name: string): boolean =>
    isWishField(name) || isMarkField(name) || name === 'trashed';
  if (!hasField(merged, (name, field) => field[0] === null && !isOverruled(name))) return merged;
  const isHidden = ([name, [value, stamp]]: [string, Field]): boolean =>
    value !== null && merged[name]?.[0] === null && merged[name][1] === stamp + 1;
  const hidden = copies
    .flatMap((copy) => Object.entries(copy).filter(isHidden))
    .filter(([name]) => !isOverruled(name));
  return overrule(merged, Object.fromEntries(hidden.map(([name, [value]]) => [name, value])));
}

/** Merges versions of an account that all still hold it. `more` adds fields from other records. */
export function mergeVersions(versions: readonly Fields[], more: Fields = {}): Fields {
  const spelt = versions.map((fields) => withImpliedMarks(withImpliedCounters(fields)));
  const merged = withoutErasureMarkers(mergeAll([...spelt, more]), versions);
  return applyMarks(withFurthestCounters(withoutOutdatedKey(merged, versions)));
}

/** Whether a listed account's `later` copy is `earlier` with other details, so that it is their merge. */
export function isPlainEdit(earlier: Fields, later: Fields): boolean {
  // A detail that was emptied may be the first release's erasure marker.
  const isPlain = (name: string, field: Field): boolean =>
    field[0] === null ? name === 'trashed' : isDetailField(name) || isWishField(name);
  return (
    isWished(later) &&
    !hasField(later, (name, field) => !isPlain(name, field) && wins(field, earlier, name)) &&
    !addsTo(later, earlier)
  );
}

const listOf = (value: Json): readonly Json[] => (Array.isArray(value) ? value : []);

/** Notes and tags that were written on separate records are all kept. */
function withJoinedDetails(merged: Fields, records: readonly Fields[]): Fields {
  const notes = [...new Set(records.map((record) => textOf(fieldValue(record, 'note'))))];
  const note = notes
    .filter((one) => !notes.some((other) => other !== one && other.includes(one)))
    .join('\n');
  const tags = [...new Set(records.flatMap((record) => listOf(fieldValue(record, 'tags'))))];
  return overrule(merged, { ...(note && { note }), ...(tags.length > 0 && { tags }) });
}

/** The id just below, so that every device moves an account to the same record. */
const successorOf = (id: string): string =>
  /^(?!0+$)[0-9a-f]{32}$/.test(id)
    ? (BigInt(`0x${id}`) - 1n).toString(16).padStart(32, '0')
    : randomId();

function pointerTo(id: string, record: Fields): Fields {
  const pointer: Field = [id, stampOf(record, POINTER) + Number(movedTo(record) !== id)];
  return { ...eraseAccountFields(record), [POINTER]: pointer };
}

/**
 * Merges all the copies of all the records of one account, in whatever order they come. An erasure
 * counts only if it has seen every copy. Otherwise none of it counts: the account lives on whole,
 * in another record.
 */
export function mergeAccount(copies: readonly Copy[]): MergedAccount {
  const ids = [...new Set(copies.map(({ id }) => id))].sort() as [string, ...string[]];
  const records = new Map<string, Fields>();
  for (const id of ids)
    records.set(id, mergeAll(copies.filter((copy) => copy.id === id).map(({ fields }) => fields)));

  if (copies.length === 1) return { id: ids[0], records };

  const spell = ({ id, fields }: Copy): Fields => withImpliedWishes(id, fields);
  const versions = copies.filter(({ fields }) => hasKey(fields)).map(spell);
  const erasures = copies.filter(({ fields }) => !hasKey(fields) && !movedTo(fields));
  if (versions.length + erasures.length === 0) return { id: ids[0], records };
  const erasure = mergeAll(erasures.map(spell));
  const survives = versions.some((version) => !hasSeen(erasure, version));

  const more = mergeAll([withdrawnWishes(erasure), ...[...records.values()].map(spentFields)]);
  const merged = withoutPointer(mergeVersions(versions, more));
  const counted = Object.keys(more).some(isErasedKey) ? withErasedCounters(merged, more) : merged;
  const account = listedIfWished(withJoinedDetails(counted, [...records.values()]));

  const isSpoilt = (id: string): boolean =>
    movedTo(records.get(id) ?? {}) !== '' || (survives && erasures.some((copy) => copy.id === id));
  const id = ids.find((one) => !isSpoilt(one)) ?? successorOf(ids[0]);
  const erasedRecord = (): Fields =>
    eraseAccountFields(
      mergeFields(records.get(id) ?? {}, versions.length > 0 ? eraseAccountFields(account) : more),
    );
  for (const other of ids)
    if (other !== id) records.set(other, pointerTo(id, records.get(other) ?? {}));
  records.set(id, survives ? account : erasedRecord());
  return { id, records, ...(!survives && versions.length > 0 && { erased: account }) };
}
