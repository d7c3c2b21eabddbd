import type { ReactNode } from 'react';
import { type AccountDraft, accountTitle } from '../../account/account.ts';
import { isolate, textOf, useText } from '../kit/language.ts';
import { sharedTexts } from './texts.ts';

const LONGEST = 60;

/** An account's title, fit to be a parameter of a sentence. */
export function accountLabel(account: Pick<AccountDraft, 'issuer' | 'name'>): string {
  const title = [...accountTitle(account)];
  if (title.length === 0) return textOf(sharedTexts.unnamed());
  return isolate(title.slice(0, LONGEST).join('') + (title.length > LONGEST ? '…' : ''));
}

/** For an item of a `PagedList`. */
export function AccountNames({
  account,
  remark,
}: {
  account: Pick<AccountDraft, 'issuer' | 'name'>;
  remark?: string;
}): ReactNode {
  const t = useText();
  return (
    <span className="names">
      <bdi>{accountTitle(account) || t(sharedTexts.unnamed())}</bdi>{' '}
      {account.issuer && account.name && <bdi className="hint">{account.name}</bdi>}
      {remark && <span className="hint"> {remark}</span>}
    </span>
  );
}
