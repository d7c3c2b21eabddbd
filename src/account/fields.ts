export type Json = null | boolean | number | string | readonly Json[] | { [name: string]: Json };

/** A value and its change stamp. `null` marks a deleted value. */
export type Field = readonly [value: Json, stamp: number];
export type Fields = Readonly<Record<string, Field>>;
export type FieldValues = Readonly<Record<string, Json>>;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Empty for anything but a text. */
export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

/** By their JSON texts, so the order of members counts. */
export const isSameJson = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

export function isFields(value: unknown): value is Fields {
  return (
    isObject(value) &&
    Object.values(value).every(
      (field) => Array.isArray(field) && field.length === 2 && Number.isSafeInteger(field[1]),
    )
  );
}

const fieldOf = (fields: Fields, name: string): Field | undefined =>
  Object.hasOwn(fields, name) ? fields[name] : undefined;

/** `null` when the field is absent or deleted. */
export const fieldValue = (fields: Fields, name: string): Json =>
  fieldOf(fields, name)?.[0] ?? null;

/** Leaves room between two edits for the small steps that erasing and restoring take. */
const EDIT_STEP = 100;

/** Later than every stamp in the record, so an edit beats all that it saw, whatever the clocks say. */
export function nextStamp(fields: Fields, now: number): number {
  return Object.values(fields).reduce(
    (next, [, stamp]) => Math.max(next, stamp + EDIT_STEP),
    Math.floor(now),
  );
}

/** Stamps the values that differ. Returns `fields` itself when none does. */
export function setFields(fields: Fields, values: FieldValues, now: number): Fields {
  const stamp = nextStamp(fields, now);
  const changed = Object.entries(values)
    .filter(([name, value]) => !isSameJson(value, fieldValue(fields, name)))
    .map(([name, value]): [string, Field] => [name, [value, stamp]]);
  return changed.length === 0 ? fields : { ...fields, ...Object.fromEntries(changed) };
}

/** Replaces every value by the deletion marker. */
export function eraseFields(fields: Fields): Fields {
  // Only just later than each value, so that an edit made elsewhere meanwhile still wins.
  return Object.fromEntries(
    Object.entries(fields).map(([name, [value, stamp]]) => [
      name,
      [null, value === null ? stamp : stamp + 1],
    ]),
  );
}

export function beats([value, stamp]: Field, [otherValue, otherStamp]: Field): boolean {
  if (stamp !== otherStamp) return stamp > otherStamp;
  // Counters advance without a new stamp, so this is what merges them by maximum.
  if (typeof value === 'number') return typeof otherValue !== 'number' || value > otherValue;
  return typeof otherValue !== 'number' && JSON.stringify(value) > JSON.stringify(otherValue);
}

/** Commutative, associative and idempotent. Returns `ours` itself when `theirs` adds nothing. */
export function mergeFields(ours: Fields, theirs: Fields): Fields {
  const winners = Object.entries(theirs).filter(([name, field]) => {
    const ourField = fieldOf(ours, name);
    return !ourField || beats(field, ourField);
  });
  return winners.length === 0 ? ours : { ...ours, ...Object.fromEntries(winners) };
}
