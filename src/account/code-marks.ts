import {
  type Field,
  type Fields,
  type FieldValues,
  fieldValue,
  hasField,
  isObject,
  type Json,
  nextStamp,
  overrule,
  setFields,
  stampOf,
} from './fields.ts';
import { beats } from './merge-fields.ts';
import { fingerprintOf, secretsOf } from './otp-fields.ts';
import { isServiceCodeField, storedServiceCodes } from './service-codes.ts';

// That a service code was used or removed is marked under the code's fingerprint. So the mark also
// finds the same code in a duplicate or an older backup, and can outlast the account's erasure.
const KINDS = ['usedCode:', 'removedCode:'] as const;
const [USED, REMOVED] = KINDS;
type Kind = (typeof KINDS)[number];

export const isMarkField = (name: string): boolean =>
  name.startsWith(USED) || name.startsWith(REMOVED);

export const isRemovalMark = (name: string): boolean => name.startsWith(REMOVED);

const markNames = (fields: Fields, kind: Kind, code: string): string[] =>
  secretsOf(fields).map((secret) => kind + fingerprintOf(secret, code));

const markOf = (fields: Fields, kind: Kind, code: string): Field =>
  markNames(fields, kind, code)
    .map((name): Field => fields[name] ?? [null, 0])
    .reduce((latest, mark) => (beats(mark, latest) ? mark : latest), [null, 0]);

function withMark(fields: Fields, kind: Kind, code: string, isSet: boolean, stamp = 0): Fields {
  const [value, markedAt] = markOf(fields, kind, code);
  if (isSet === (value === true)) return fields;
  const mark: Field = [isSet || null, Math.max(stamp, markedAt + 1)];
  const marks = markNames(fields, kind, code).map((name) => [name, mark]);
  return { ...fields, ...Object.fromEntries(marks) };
}

/** `undefined` for a code that was merely pasted, which says nothing of its use. */
const tickOf = (value: Json): unknown => (isObject(value) ? value.used : undefined);

/** Ticks and removes the codes as their marks say. */
export function applyMarks(fields: Fields): Fields {
  if (!hasField(fields, isServiceCodeField)) return fields;
  const values = storedServiceCodes(fields).flatMap(({ field, code, used }): [string, Json][] => {
    if (markOf(fields, REMOVED, code)[0]) return [[field, null]];
    const isUsed = markOf(fields, USED, code)[0] === true;
    return isUsed === used ? [] : [[field, isUsed ? { code, used: true } : { code }]];
  });
  return overrule(fields, Object.fromEntries(values));
}

/** Marks what the first release, which knows no marks, has ticked, unticked or added again. */
export function withImpliedMarks(fields: Fields): Fields {
  return storedServiceCodes(fields).reduce((marked, { field, code }) => {
    const stamp = stampOf(fields, field);
    const isLater = (kind: Kind): boolean => stamp > markOf(marked, kind, code)[1];
    const tick = tickOf(fieldValue(fields, field));
    const kept = isLater(REMOVED) ? withMark(marked, REMOVED, code, false, stamp) : marked;
    return typeof tick === 'boolean' && isLater(USED)
      ? withMark(kept, USED, code, tick, stamp)
      : kept;
  }, fields);
}

/** Stores the user's additions, ticks and removals, given as the values of the codes' fields. */
export function writeServiceCodes(fields: Fields, values: FieldValues, now: number): Fields {
  const stamp = nextStamp(fields, now);
  let marked = withImpliedMarks(fields);
  for (const [name, value] of Object.entries(values)) {
    const held = value ?? fieldValue(fields, name);
    if (!isObject(held) || typeof held.code !== 'string') continue;
    marked = withMark(marked, REMOVED, held.code, value === null, stamp);
    const tick = tickOf(value);
    // An untick beats only the tick that it saw.
    if (typeof tick === 'boolean')
      marked = withMark(marked, USED, held.code, tick, tick ? stamp : 0);
  }
  return applyMarks(setFields(marked, values, now));
}
