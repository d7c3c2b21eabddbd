import { normaliseSettings, type OtpSettings } from '../otp/settings.ts';
import { type Field, type Fields, hasField, nextStamp } from './fields.ts';
import { beats } from './merge-fields.ts';
import { type StoredSettings, secretsOf, storedSettings } from './otp-fields.ts';

// Each `otp:` field may have a counter. Advancing one keeps its stamp, so copies merge by maximum;
// only setting it back takes a new stamp.
const PREFIX = 'counter:';

type Counter = readonly [name: string, field: Field];

export const isCounterField = (name: string): boolean => name.startsWith(PREFIX);

const countOf = ([, [value]]: Counter): number => Number(value ?? 0);

/** The counters of all the fields that hold `secret`, starting with the one that is read. */
function countersOf(fields: Fields, secret: unknown): Counter[] {
  return storedSettings(fields)
    .filter(({ value }) => value.secret === secret)
    .map(({ id }): Counter => [PREFIX + id, fields[PREFIX + id] ?? [0, 0]])
    .sort(([, a], [, b]) => Number(beats(b, a)) - Number(beats(a, b)));
}

/** Where the counter of `secret` stands; 0 for a secret that the account never had. */
export function storedCounter(fields: Fields, secret: unknown): number {
  const [read] = countersOf(fields, secret);
  return read ? countOf(read) : 0;
}

export const isCounterSetBack = (fields: Fields, secret: string): boolean =>
  countersOf(fields, secret).some(([, [, stamp]]) => stamp > 0);

/** Throws for settings that this release cannot make codes from. */
export function readSettings(fields: Fields, { value }: StoredSettings): OtpSettings {
  const settings =
    value.type === 'hotp' ? { ...value, counter: storedCounter(fields, value.secret) } : value;
  return normaliseSettings(settings as unknown as OtpSettings);
}

/** Returns `fields` itself when the counter of `secret` is that far already. */
export function advanceCounter(fields: Fields, secret: string, counter: number): Fields {
  const [read] = countersOf(fields, secret);
  if (!read || !(counter > countOf(read))) return fields;
  const [name, [, stamp]] = read;
  return { ...fields, [name]: [counter, stamp] };
}

/** Brings each secret's counter up to where it stands in `other`. */
export const withCountersOf = (fields: Fields, other: Fields): Fields =>
  secretsOf(fields).reduce(
    (advanced, secret) => advanceCounter(advanced, secret, storedCounter(other, secret)),
    fields,
  );

const withAll = (fields: Fields, counters: readonly Counter[], field: Field): Fields =>
  counters.length === 0
    ? fields
    : { ...fields, ...Object.fromEntries(counters.map(([name]) => [name, field])) };

export function writeCounter(fields: Fields, settings: OtpSettings, now: number): Fields {
  const { secret, counter } = settings;
  return counter < storedCounter(fields, secret)
    ? withAll(fields, countersOf(fields, secret), [counter, nextStamp(fields, now)])
    : advanceCounter(fields, secret, counter);
}

/** None for the usual account, which has no counter. */
const countedSecrets = (fields: Fields): string[] =>
  hasField(fields, isCounterField) ? secretsOf(fields) : [];

/** The first release sets back only one of a secret's counters, and means them all. */
export function withImpliedCounters(fields: Fields): Fields {
  return countedSecrets(fields).reduce((spelt, secret) => {
    const [read, ...others] = countersOf(fields, secret) as [Counter, ...Counter[]];
    const passed = others.filter((other) => countOf(other) > countOf(read));
    return withAll(spelt, passed, read[1]);
  }, fields);
}

/** After a merge: setting one counter back says nothing about a duplicate's that it never saw. */
export function withFurthestCounters(fields: Fields): Fields {
  return countedSecrets(fields).reduce(
    (advanced, secret) =>
      advanceCounter(advanced, secret, Math.max(...countersOf(fields, secret).map(countOf))),
    fields,
  );
}
