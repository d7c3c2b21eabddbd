import { isMarkField, withImpliedMarks } from './code-marks.ts';
import {
  advanceCounter,
  isCounterField,
  isCounterSetBack,
  storedCounter,
} from './counter-fields.ts';
import { eraseFields, type Field, type Fields, fieldValue, pickFields } from './fields.ts';
import { mergeFields } from './merge-fields.ts';
import { fingerprintOf, keyStamp, secretsOf, storedSettings } from './otp-fields.ts';

/** Under each erased secret's fingerprint: where its counter stood. */
const ERASED_KEY = 'erasedKey:';

/** Its value is the stamp of the key that was in use. */
const LAST_STAMP = `${ERASED_KEY}stamp`;

/** The stamp of the key that was in use at the erasure. For the first release, that of its deletion marker. */
export const lastKeyStamp = (erased: Fields): number =>
  Number(fieldValue(erased, LAST_STAMP) ?? keyStamp(erased));

export const isErasedKey = (name: string): boolean => name.startsWith(ERASED_KEY);
export const erasedKeyName = (secret: string): string => ERASED_KEY + fingerprintOf(secret);

/** Counters and marks: what has been spent stays spent, and says nothing of the account. */
export const spentFields = (fields: Fields): Fields =>
  pickFields(
    fields,
    (name, [value]) =>
      value !== null && (isCounterField(name) || isMarkField(name) || isErasedKey(name)),
  );

/** Brings each counter up to where it stood when its key was `erased`, unless it was set back by hand. */
export const withErasedCounters = (fields: Fields, erased: Fields): Fields =>
  secretsOf(fields)
    .filter((secret) => !isCounterSetBack(fields, secret))
    .reduce(
      (advanced, secret) =>
        advanceCounter(advanced, secret, Number(fieldValue(erased, erasedKeyName(secret)))),
      fields,
    );

/** Leaves nothing but markers and what has been spent. */
export function eraseAccountFields(fields: Fields): Fields {
  const keys = secretsOf(fields).map((secret): [string, Field] => [
    erasedKeyName(secret),
    [storedCounter(fields, secret), 0],
  ]);
  const [inUse] = storedSettings(fields);
  if (inUse) keys.push([LAST_STAMP, [inUse.stamp, 0]]);
  const marked = withImpliedMarks(fields);
  return mergeFields({ ...eraseFields(marked), ...spentFields(marked) }, Object.fromEntries(keys));
}
