export type Json = null | boolean | number | string | readonly Json[] | { [name: string]: Json };

/** A value and its change stamp. `null` marks a deleted value. */
export type Field = readonly [value: Json, stamp: number];
export type Fields = Readonly<Record<string, Field>>;
export type FieldValues = Readonly<Record<string, Json>>;
type FieldTest = (name: string, field: Field) => boolean;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Empty for anything but a text. */
export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

/** By their JSON texts, so the order of members counts. */
export const isSameJson = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

export function isFields(value: unknown): value is Fields {
  return (
    isObject(value) &&
    Object.values(value).every(
      (field) => Array.isArray(field) && field.length === 2 && Number.isSafeInteger(field[1]),
    )
  );
}

export const fieldOf = (fields: Fields, name: string): Field | undefined =>
  Object.hasOwn(fields, name) ? fields[name] : undefined;

/** `null` when the field is absent or deleted. */
export const fieldValue = (fields: Fields, name: string): Json =>
  fieldOf(fields, name)?.[0] ?? null;

// These walk the names with `for…in`, which makes no list: a large merge calls them very often.
export function namesStarting(fields: Fields, prefix: string): string[] {
  const names: string[] = [];
  for (const name in fields) if (name.startsWith(prefix)) names.push(name);
  return names;
}

export function hasField(fields: Fields, isSought: FieldTest): boolean {
  for (const name in fields) if (isSought(name, fields[name] as Field)) return true;
  return false;
}

export function pickFields(fields: Fields, isPicked: FieldTest): Fields {
  const picked: [string, Field][] = [];
  for (const name in fields) {
    const field = fields[name] as Field;
    if (isPicked(name, field)) picked.push([name, field]);
  }
  return Object.fromEntries(picked);
}

/** 0 when the field is absent. */
export const stampOf = (fields: Fields, name: string): number => fieldOf(fields, name)?.[1] ?? 0;

export const highestStamp = (fields: Fields): number =>
  Object.values(fields).reduce((highest, [, stamp]) => Math.max(highest, stamp), 0);

/** Leaves room between two edits for the steps of one that `overrule` and erasing take. */
const EDIT_STEP = 100;

/** Later than every stamp in the record, so an edit beats all that it saw, whatever the clocks say. */
export const nextStamp = (fields: Fields, now: number): number =>
  Math.max(highestStamp(fields) + EDIT_STEP, Math.floor(now));

function withValues(fields: Fields, values: FieldValues, stamp: (name: string) => number): Fields {
  const changed: [string, Field][] = [];
  for (const name in values) {
    const value = values[name] as Json;
    if (!isSameJson(value, fieldValue(fields, name))) changed.push([name, [value, stamp(name)]]);
  }
  return changed.length === 0 ? fields : { ...fields, ...Object.fromEntries(changed) };
}

/** Stamps the values that differ. Returns `fields` itself when none does. */
export function setFields(fields: Fields, values: FieldValues, now: number): Fields {
  const stamp = nextStamp(fields, now);
  return withValues(fields, values, () => stamp);
}

/** Like `setFields`, but beats only the values that it replaces: an edit made elsewhere still wins. */
export const overrule = (fields: Fields, values: FieldValues): Fields =>
  withValues(fields, values, (name) => stampOf(fields, name) + 1);

/** Replaces every value by the deletion marker. */
export const eraseFields = (fields: Fields): Fields =>
  overrule(fields, Object.fromEntries(Object.keys(fields).map((name) => [name, null])));
