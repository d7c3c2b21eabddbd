import { normaliseSettings } from '../otp/settings.ts';
import type { AccountDraft } from './account.ts';

const fold = (label: string): string => label.trim().normalize('NFC').toLowerCase();

/** Equal for accounts that give the same codes, wherever their counters stand. */
function codesKey(account: AccountDraft): string {
  return JSON.stringify({ ...normaliseSettings(account), counter: 0 });
}

function labelsAgree(known: AccountDraft, draft: AccountDraft): boolean {
  const agree = (knownLabel: string, label: string): boolean =>
    fold(label) === '' || fold(label) === fold(knownLabel);
  if (known.issuer === '' && known.name === '') return true;
  return agree(known.issuer, draft.issuer) && agree(known.name, draft.name);
}

/**
 * Finds the account that a draft repeats: the same codes, and no label that differs.
 * Distinct accounts can share a secret, so a draft with a label of its own is a new account.
 */
export class DuplicateFinder<Known extends AccountDraft> {
  readonly #byCodes = new Map<string, Known[]>();

  constructor(known: Iterable<Known>) {
    for (const account of known) this.add(account);
  }

  add(account: Known): void {
    const key = codesKey(account);
    const sameCodes = this.#byCodes.get(key);
    if (sameCodes) sameCodes.push(account);
    else this.#byCodes.set(key, [account]);
  }

  /** Whatever its labels, which a rename may have changed. */
  findSameCodes(draft: AccountDraft): Known | undefined {
    return this.#byCodes.get(codesKey(draft))?.find((known) => !known.trashed);
  }

  find(draft: AccountDraft): Known | undefined {
    const sameCodes = this.#byCodes.get(codesKey(draft)) ?? [];
    const matches = sameCodes.filter((known) => labelsAgree(known, draft));
    return matches.find((known) => !known.trashed) ?? matches[0];
  }
}
