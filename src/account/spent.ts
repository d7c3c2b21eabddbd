import type { Account } from './account.ts';
import { applyMarks, isRemovalMark, withImpliedMarks } from './code-marks.ts';
import { advanceCounter, withFurthestCounters, withImpliedCounters } from './counter-fields.ts';
import {
  erasedKeyName,
  isErasedKey,
  lastKeyStamp,
  spentFields,
  withErasedCounters,
} from './erasure.ts';
import { type Fields, pickFields } from './fields.ts';
import { mergeAll, mergeFields } from './merge-fields.ts';
import { chooseKeyAgain, isSettingsField, secretsOf } from './otp-fields.ts';
import { storedServiceCodes } from './service-codes.ts';

/** The counters and service codes that a vault has spent, for any account that gets the same key. */
export class Spent {
  readonly #erasedByKey = new Map<string, Fields[]>();
  readonly #accounts: readonly Account[];
  #counters: Map<string, number> | undefined;

  constructor(erased: Iterable<Fields>, accounts: readonly Account[]) {
    for (const record of erased)
      for (const name of Object.keys(record))
        if (isErasedKey(name) || isSettingsField(name))
          this.#erasedByKey.set(name, [...(this.#erasedByKey.get(name) ?? []), record]);
    this.#accounts = accounts;
  }

  /** The account with the counter and the used codes of the erased accounts that had its key. */
  ofErased(fields: Fields): Fields {
    const past = this.#pastOf(fields);
    return past
      ? withSpentFrom(
          fields,
          pickFields(past, (name) => !isRemovalMark(name)),
        )
      : fields;
  }

  /** For an account that has just been given its key, which accounts that are not erased may have too. */
  startKey(fields: Fields): Fields {
    const started = this.ofErased(fields);
    // Indexed on first use, since a merge never asks.
    this.#counters ??= furthestCounters(this.#accounts);
    if (this.#counters.size === 0) return started;
    const [secret = ''] = secretsOf(fields);
    return advanceCounter(started, secret, this.#counters.get(secret) ?? 0);
  }

  /** For a new record. Its key wins over the erased ones, which a device that is behind may still hold. */
  addAgain(fields: Fields): Fields {
    const past = this.#pastOf(fields);
    if (!past) return this.startKey(fields);
    // Codes that were removed from another row with this key are still this one's.
    const isSame = Object.keys(fields).some((name) => isSettingsField(name) && name in past);
    const takesRemovals = isSame || storedServiceCodes(fields).length === 0;
    const started = this.startKey(takesRemovals ? withSpentFrom(fields, past) : fields);
    const hadOtherKeys = Object.keys(past).filter(isSettingsField).length > 1;
    return hadOtherKeys ? chooseKeyAgain(started, lastKeyStamp(past)) : started;
  }

  #pastOf(fields: Fields): Fields | undefined {
    if (this.#erasedByKey.size === 0) return undefined;
    const names = [
      ...Object.keys(fields).filter(isSettingsField),
      ...secretsOf(fields).map(erasedKeyName),
    ];
    const records = names.flatMap((name) => this.#erasedByKey.get(name) ?? []);
    return records.length > 0 ? mergeAll(records) : undefined;
  }
}

function furthestCounters(accounts: readonly Account[]): Map<string, number> {
  const counters = new Map<string, number>();
  for (const account of accounts)
    for (const { secret, counter } of [account, ...account.formerSettings])
      if (counter > (counters.get(secret) ?? 0)) counters.set(secret, counter);
  return counters;
}

function withSpentFrom(fields: Fields, past: Fields): Fields {
  const spent = pickFields(spentFields(past), (name) => !isErasedKey(name));
  const merged = withFurthestCounters(
    mergeFields(withImpliedMarks(withImpliedCounters(fields)), spent),
  );
  return applyMarks(withErasedCounters(merged, past));
}
