import { sha256 } from '@noble/hashes/sha2.js';
import { encodeHex, encodeUtf8 } from '../crypto/bytes.ts';
import { randomId } from '../crypto/random.ts';
import { type OtpSettings, type OtpType, usesPin } from '../otp/settings.ts';
import {
  type Field,
  type Fields,
  hasField,
  isObject,
  type Json,
  namesStarting,
  nextStamp,
  setFields,
  stampOf,
} from './fields.ts';

// Every change to what makes the codes is a new field, so neither an edit nor a merge can
// overwrite a secret. The field with the latest stamp is the one in use.
const PREFIX = 'otp:';

/** A correction of digits or PIN moves a key's stamp by so little that a new key still beats it. */
const CORRECTION_STEP = 10;
const NEW_KEY_STEP = 10_000;

export interface StoredSettings {
  readonly id: string;
  readonly stamp: number;
  readonly value: Record<string, Json>;
}

export const isSettingsField = (name: string): boolean => name.startsWith(PREFIX);

const holdsSettings = (name: string, field: Field): boolean =>
  isSettingsField(name) && isObject(field[0]);

/** The settings in use first, then the former ones. Empty for an erased account. */
export function storedSettings(fields: Fields): StoredSettings[] {
  let found: StoredSettings[] = [];
  for (const name in fields) {
    const field = fields[name] as Field;
    if (!holdsSettings(name, field)) continue;
    const value = field[0] as StoredSettings['value'];
    const stored = { id: name.slice(PREFIX.length), stamp: field[1], value };
    // Most accounts have one, and the first `push` would reserve room for many.
    if (found.length === 0) found = [stored];
    else found.push(stored);
  }
  return found.length > 1
    ? found.sort((a, b) => b.stamp - a.stamp || (a.id < b.id ? 1 : -1))
    : found;
}

/** False once the account is erased, or has moved to another record. */
export const hasKey = (fields: Fields): boolean => hasField(fields, holdsSettings);

export const secretsOf = (fields: Fields): string[] => [
  ...new Set(storedSettings(fields).map(({ value }) => String(value.secret))),
];

/** Of the settings in use, or of their marker in an erased account. */
export const keyStamp = (fields: Fields): number =>
  namesStarting(fields, PREFIX).reduce((top, name) => Math.max(top, stampOf(fields, name)), 0);

/** Recognises a secret, or a text of its account, for someone who has that secret, and nobody else. */
export const fingerprintOf = (secret: string, text = ''): string =>
  encodeHex(sha256(encodeUtf8(`${secret}:${text}`)).subarray(0, 6));

/** Equal for settings that give the same codes, wherever their counters stand. */
export function settingsKey(settings: Partial<Record<keyof OtpSettings, unknown>>): string {
  const { type, secret, algorithm, digits, period, pin } = settings;
  return [type, secret, algorithm, digits, period, usesPin(type as OtpType) ? pin : ''].join();
}

const withEdit = (fields: Fields, value: Record<string, Json>, stamp: number): Fields => ({
  ...fields,
  [PREFIX + randomId(6)]: [{ ...value, edited: true }, stamp],
});

/** Makes the settings in use beat the keys up to the stamp `seen`, and no later change. */
export function chooseKeyAgain(fields: Fields, seen: number): Fields {
  const [inUse] = storedSettings(fields);
  return inUse && seen > inUse.stamp ? withEdit(fields, inUse.value, seen + 1) : fields;
}

/**
 * Takes back the changes of key that are in `after` and not in `before`, as if they had never been
 * made. Their keys stay among the earlier ones.
 */
export function retractKeys(fields: Fields, before: Fields, after: Fields, now: number): Fields {
  return storedSettings(fields)
    .filter(({ id }) => PREFIX + id in after && !(PREFIX + id in before))
    .reduce(
      (retracted, { id, value }) =>
        withEdit(setFields(retracted, { [PREFIX + id]: null }, now), value, 0),
      fields,
    );
}

/** Puts `settings` in use, but for their counter. Returns `fields` itself when they already are. */
export function writeSettings(fields: Fields, settings: OtpSettings, now: number): Fields {
  const { counter: _, ...members } = settings;
  const stored = storedSettings(fields);
  const [inUse] = stored;
  if (!inUse) return { ...fields, [PREFIX + randomId(6)]: [members, 1] };
  if (settingsKey(inUse.value) === settingsKey(settings)) return fields;
  const sameSecret = stored.find(({ value }) => value.secret === settings.secret);
  const stamp =
    sameSecret === inUse
      ? inUse.stamp + CORRECTION_STEP
      : Math.max(nextStamp(fields, now), inUse.stamp + NEW_KEY_STEP);
  return withEdit(fields, { ...sameSecret?.value, ...members }, stamp);
}

/** Whether `copy` has replaced the settings that `other` uses, by some that `other` never had. */
function isAheadOf(copy: Fields, other: Fields): boolean {
  const [inUse, ...former] = storedSettings(copy).map(({ value }) => value);
  const theirs = storedSettings(other).map(({ value }) => value);
  const [theirsInUse] = theirs;
  if (!inUse || !theirsInUse || theirs.map(settingsKey).includes(settingsKey(inUse))) return false;
  return former.some((value) =>
    value.secret === inUse.secret
      ? settingsKey(value) === settingsKey(theirsInUse)
      : value.secret === theirsInUse.secret,
  );
}

/**
 * The first release stamps an added or corrected key by the clock, which would let an outdated one
 * win. Where the `copies` that were merged show that, this puts its replacement back in use.
 */
export function withoutOutdatedKey(merged: Fields, copies: readonly Fields[]): Fields {
  if (!copies.some((copy) => storedSettings(copy).length > 1)) return merged;
  const [winner] = storedSettings(merged);
  if (!winner || winner.value.edited === true) return merged;
  const source = copies.filter((copy) => stampOf(copy, PREFIX + winner.id) === winner.stamp);
  const ahead = copies.filter((copy) => source.every((other) => isAheadOf(copy, other)));
  const [replacement] = ahead.flatMap((copy) => storedSettings(copy).slice(0, 1));
  if (!replacement || source.length === 0) return merged;
  return { ...merged, [PREFIX + replacement.id]: [replacement.value, winner.stamp + 1] };
}
