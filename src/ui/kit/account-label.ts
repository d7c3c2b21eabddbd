import { type AccountDraft, accountTitle } from '../../account/account.ts';
import { isolate, textOf } from './language.ts';
import { commonTexts } from './texts.ts';

const LONGEST = 60;

/** An account's title, fit to be a parameter of a sentence. */
export function accountLabel(account: Pick<AccountDraft, 'issuer' | 'name'>): string {
  const title = [...accountTitle(account)];
  if (title.length === 0) return textOf(commonTexts.unnamed());
  return isolate(title.slice(0, LONGEST).join('') + (title.length > LONGEST ? '…' : ''));
}
