import type { AccountDraft } from '../../account/account.ts';
import type { Message } from '../../i18n/message.ts';
import { lossTexts } from './texts.ts';

/** An account that an export cannot carry faithfully, and why. */
export interface Loss {
  readonly account: AccountDraft;
  readonly reason: Message;
}

export interface Sorted {
  readonly carried: AccountDraft[];
  readonly losses: Loss[];
}

/** Leaves out each account that `refusal` gives a reason for: better none than one with wrong codes. */
export function sortOut(
  accounts: readonly AccountDraft[],
  refusal: (account: AccountDraft) => Message | undefined,
): Sorted {
  const sorted: Sorted = { carried: [], losses: [] };
  for (const account of accounts) {
    const reason = refusal(account);
    if (reason) sorted.losses.push({ account, reason });
    else sorted.carried.push(account);
  }
  return sorted;
}

/** For forms that hold only labels and what makes the codes. */
export const lostDetails = (accounts: readonly AccountDraft[]): Loss[] =>
  accounts
    .filter(
      ({ note, tags, pinned, serviceCodes }) =>
        serviceCodes?.length || pinned || note || tags?.length,
    )
    .map((account) => ({ account, reason: lossTexts.details() }));
