import { randomId } from '../crypto/random.ts';
import { normaliseSettings, type OtpSettings } from '../otp/settings.ts';
import {
  beats,
  eraseFields,
  type Field,
  type Fields,
  isObject,
  isSameJson,
  type Json,
  nextStamp,
} from './fields.ts';

// Each secret that an account ever had lives in a field of its own, so neither an edit nor a
// merge can overwrite one. The field with the latest stamp is the one in use.
const SETTINGS_PREFIX = 'otp:';
const COUNTER_PREFIX = 'counter:';

export interface StoredSettings {
  readonly id: string;
  readonly stamp: number;
  readonly value: Record<string, Json>;
}

/** The settings in use first, then the former ones. Empty for an erased account. */
export function storedSettings(fields: Fields): StoredSettings[] {
  const found: StoredSettings[] = [];
  for (const name of Object.keys(fields)) {
    if (!name.startsWith(SETTINGS_PREFIX)) continue;
    const [value, stamp] = fields[name] as Field;
    if (isObject(value)) found.push({ id: name.slice(SETTINGS_PREFIX.length), stamp, value });
  }
  return found.sort((a, b) => b.stamp - a.stamp || (a.id < b.id ? 1 : -1));
}

/** Two devices may each have given one secret a field. Their counters merge as one field's would. */
function counterField(fields: Fields, secret: unknown): Field {
  return storedSettings(fields)
    .filter(({ value }) => value.secret === secret)
    .map(({ id }): Field => fields[COUNTER_PREFIX + id] ?? [0, 0])
    .reduce((best, field) => (beats(field, best) ? field : best), [0, 0]);
}

/** Throws for settings that this release cannot make codes from. */
export function readSettings(fields: Fields, { value }: StoredSettings): OtpSettings {
  const isCounted = value.type === 'hotp';
  const settings = isCounted
    ? { ...value, counter: counterField(fields, value.secret)[0] ?? 0 }
    : value;
  return normaliseSettings(settings as unknown as OtpSettings);
}

/** Where the counter of `secret` stands; 0 for a secret that the account never had. */
export function storedCounter(fields: Fields, secret: string): number {
  return Number(counterField(fields, secret)[0]);
}

function writeCounter(
  fields: Fields,
  id: string,
  { secret, counter }: OtpSettings,
  now: number,
): Fields {
  const name = COUNTER_PREFIX + id;
  const [stored, stamp] = counterField(fields, secret);
  if (counter === stored) return fields;
  // Only setting a counter back takes a new stamp; see `mergeFields`.
  const setBack = typeof stored === 'number' && counter < stored;
  return { ...fields, [name]: [counter, setBack ? nextStamp(fields, now) : stamp] };
}

/** Puts `settings` in use. Returns `fields` itself when they already are. */
export function writeSettings(fields: Fields, settings: OtpSettings, now: number): Fields {
  const { counter: _, ...members } = settings;
  const stored = storedSettings(fields);
  const sameSecret = stored.find(({ value }) => value.secret === settings.secret);
  const id = sameSecret?.id ?? randomId(6);
  const value = { ...sameSecret?.value, ...members };
  const inUse = sameSecret === stored[0] && isSameJson(value, sameSecret?.value);
  const written: Fields = inUse
    ? fields
    : { ...fields, [SETTINGS_PREFIX + id]: [value, nextStamp(fields, now)] };
  return settings.type === 'hotp' ? writeCounter(written, id, settings, now) : written;
}

/** Adds the secrets that only `theirs` has, as former ones. */
export function withFormerSecrets(ours: Fields, theirs: Fields): Fields {
  const known = new Set(storedSettings(ours).map(({ value }) => value.secret));
  const missing = storedSettings(theirs).filter(({ value }) => !known.has(value.secret));
  const added = missing.flatMap(({ id, value }) => [
    [SETTINGS_PREFIX + id, [value, 0]],
    [COUNTER_PREFIX + id, theirs[COUNTER_PREFIX + id] ?? [0, 0]],
  ]);
  return missing.length === 0 ? ours : { ...ours, ...Object.fromEntries(added) };
}

/** Counters say nothing of an account, and one that is restored elsewhere must not start over. */
export const eraseAccountFields = (fields: Fields): Fields => ({
  ...eraseFields(fields),
  ...counterFields(fields),
});

/** Stamps each value past the marker that an erasure on another device gives it, but past no edit. */
export function outlastErasure(fields: Fields): Fields {
  const restamped = Object.entries(fields).map(([name, [value, stamp]]) => [
    name,
    [value, value === null ? stamp : stamp + 2],
  ]);
  return { ...Object.fromEntries(restamped), ...counterFields(fields) };
}

/** The HOTP counters alone, which no undo may take back. */
export const counterFields = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => name.startsWith(COUNTER_PREFIX)));
