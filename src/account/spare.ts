import {
  type Field,
  type Fields,
  fieldValue,
  type Json,
  mergeFields,
  setFields,
  textOf,
} from './fields.ts';
import { eraseAccountFields } from './otp-fields.ts';
import { readServiceCodes } from './service-codes.ts';

// A spare is the second record of an account that two devices added. It points to the kept record
// for good, since a device that has not heard of that yet may still edit it.
const POINTER = 'mergedInto';
const NOT_CARRIED = ['note', 'tags', 'trashed', POINTER];

const listOf = (value: Json): readonly Json[] => (Array.isArray(value) ? value : []);

/** Empty unless the record is a spare. */
export const keptIdOf = (fields: Fields): string => textOf(fieldValue(fields, POINTER));

export const pointedAt = (keptId: string, spare: Fields, now: number): Fields =>
  setFields(spare, { [POINTER]: keptId }, now);

/** Returns `spare` itself when it holds nothing more. */
export const emptied = (spare: Fields): Fields =>
  mergeFields(spare, { ...eraseAccountFields(spare), [POINTER]: spare[POINTER] as Field });

/** The kept record with what the spare holds. Returns `kept` itself when that is nothing new. */
export function absorb(kept: Fields, spare: Fields, now: number): Fields {
  const knownCodes = new Set(readServiceCodes(kept).map(({ code }) => code));
  const repeats = readServiceCodes(spare).filter(
    ({ code, field }) => knownCodes.has(code) && !(field in kept),
  );
  const left = [...NOT_CARRIED, ...repeats.map(({ field }) => field)];
  const carried = Object.entries(spare).filter(
    ([name, [value]]) => value !== null && !left.includes(name),
  );

  const [note = '', spareNote = ''] = [kept, spare].map((one) => textOf(fieldValue(one, 'note')));
  const longer = spareNote.includes(note) ? spareNote : `${note}\n${spareNote}`;
  const tags = [...new Set([kept, spare].flatMap((one) => listOf(fieldValue(one, 'tags'))))];
  const joined = {
    note: (note.includes(spareNote) ? note : longer) || null,
    tags: tags.length > 0 ? tags : null,
  };
  return setFields(mergeFields(kept, Object.fromEntries(carried)), joined, now);
}
