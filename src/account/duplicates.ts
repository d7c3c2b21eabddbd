import { normaliseDraft } from '../otp/settings.ts';
import type { AccountDraft } from './account.ts';

const fold = (label: string): string => label.trim().normalize('NFC').toLowerCase();

/** Equal for accounts that give the same codes, wherever their counters stand. */
export function codesKey(account: AccountDraft): string {
  const { type, secret, algorithm, digits, period } = normaliseDraft(account);
  return [type, secret, algorithm, digits, period].join();
}

const keyOf = (codes: string, issuer: string, name: string): string =>
  JSON.stringify([codes, fold(issuer), fold(name)]);

/** Equal for accounts with the same codes and the same labels. */
export const exactKey = (account: AccountDraft): string =>
  keyOf(codesKey(account), account.issuer, account.name);

/**
 * Finds the account that a draft repeats: the same codes, and no label that differs.
 * Distinct accounts can share a secret, so a draft with a label of its own is a new account.
 */
export class DuplicateFinder<Known extends AccountDraft> {
  readonly #exact = new Map<string, Known>();
  /** Each account again with one or both labels left out, as a sparser draft would have them. */
  readonly #partial = new Map<string, Known>();

  constructor(known: Iterable<Known>) {
    const file = (index: Map<string, Known>, key: string, account: Known): void => {
      if (index.get(key)?.trashed !== false) index.set(key, account);
    };
    for (const account of known) {
      const codes = codesKey(account);
      const { issuer, name } = account;
      file(this.#exact, keyOf(codes, issuer, name), account);
      for (const key of [keyOf(codes, issuer, ''), keyOf(codes, '', name), keyOf(codes, '', '')])
        file(this.#partial, key, account);
    }
  }

  /** One in use is preferred to one in the trash. */
  find(draft: AccountDraft): Known | undefined {
    const codes = codesKey(draft);
    const key = keyOf(codes, draft.issuer, draft.name);
    const unlabelled = keyOf(codes, '', '');
    const matches = [this.#exact.get(key), this.#partial.get(key), this.#exact.get(unlabelled)];
    // Whatever its labels: a second row for one counter would show codes that are already spent.
    const sameCounter = draft.type === 'hotp' ? this.#partial.get(unlabelled) : undefined;
    return (
      [...matches, sameCounter].find((known) => known && !known.trashed) ?? matches.find(Boolean)
    );
  }
}
