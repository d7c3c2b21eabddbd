import type { AccountDraft } from '../../account/account.ts';
import { buildOtpauthLink } from '../../otp/build-link.ts';
import { type Loss, lostDetails } from './losses.ts';

export function writeLinkList(accounts: readonly AccountDraft[]): { text: string; losses: Loss[] } {
  return {
    text: accounts.map((account) => `${buildOtpauthLink(account)}\n`).join(''),
    losses: lostDetails(accounts),
  };
}
