import type { Field } from '../fields.ts';
import { keysOf, secretsOf } from './keys.ts';
import type { AccountRecord } from './record.ts';
import { beats } from './registers.ts';

// A counter belongs to a secret, and is stored beside each key with that secret. Advancing keeps
// its stamp, so copies merge by maximum; only setting it back takes a new stamp.

interface Counter {
  readonly id: string;
  readonly count: number;
  readonly stamp: number;
}

const asField = ({ count, stamp }: Counter): Field => [count, stamp];

/** The counters of all the keys with `secret`, starting with the one that counts. */
export const countersOf = (record: AccountRecord, secret: string): Counter[] =>
  keysOf(record)
    .filter((key) => key.secret === secret)
    .map(({ id }) => {
      const [count, stamp] = record.counters[id] ?? [0, 0];
      return { id, count: count ?? 0, stamp };
    })
    .sort((a, b) => Number(beats(asField(b), asField(a))) - Number(beats(asField(a), asField(b))));

/** 0 for a secret that the account never had. */
export const counterOf = (record: AccountRecord, secret: string): number =>
  countersOf(record, secret)[0]?.count ?? 0;

export function withCounters(
  record: AccountRecord,
  counters: readonly Counter[],
  field: Field<number>,
): AccountRecord {
  if (counters.length === 0) return record;
  const written = Object.fromEntries(counters.map(({ id }) => [id, field]));
  return { ...record, counters: { ...record.counters, ...written } };
}

/** Returns `record` itself when the counter of `secret` is that far already. */
export function advanceCounter(
  record: AccountRecord,
  secret: string,
  count: number,
): AccountRecord {
  const [first] = countersOf(record, secret);
  return first && count > first.count
    ? withCounters(record, [first], [count, first.stamp])
    : record;
}

/** Advances each secret's counter to the count that `countFor` gives. */
export const advanceCounters = (
  record: AccountRecord,
  countFor: (secret: string) => number,
): AccountRecord =>
  secretsOf(record).reduce(
    (advanced, secret) => advanceCounter(advanced, secret, countFor(secret)),
    record,
  );

/** The only way to lower a counter. */
export const setCounter = (
  record: AccountRecord,
  secret: string,
  count: number,
  at: number,
): AccountRecord =>
  count < counterOf(record, secret)
    ? withCounters(record, countersOf(record, secret), [count, at])
    : advanceCounter(record, secret, count);

/** Whether `after` knows of a use or a setting back that `before` does not, even if both show one count. */
export const hasCounterNews = (before: AccountRecord, after: AccountRecord): boolean =>
  Object.entries(after.counters).some(([id, field]) => beats(field, before.counters[id] ?? [0, 0]));

export const hasCounter = ({ counters }: AccountRecord): boolean =>
  Object.keys(counters).length > 0;

/** After a merge: setting one counter back says nothing about a duplicate's that it never saw. */
export const withFurthestCounters = (record: AccountRecord): AccountRecord =>
  hasCounter(record)
    ? advanceCounters(record, (secret) =>
        Math.max(...countersOf(record, secret).map(({ count }) => count)),
      )
    : record;
