import { Check, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Account, accountTitle } from '../../account/account.ts';
import { accountLabel } from '../kit/account-label.ts';
import { IconButton } from '../kit/button.tsx';
import { copyTexts } from '../kit/copy-texts.ts';
import { useText } from '../kit/language.ts';
import { commonTexts } from '../kit/texts.ts';
import { Avatar } from './avatar.tsx';
import { Code } from './code.tsx';
import { codesTexts } from './texts.ts';
import './account-card.css';

export interface RowProps {
  account: Account;
  /** From 1. Screen readers need both, as a long list renders only a part. */
  position: number;
  total: number;
  /** It was just added, or found to be there already. */
  highlighted: boolean;
  onEdit(id: string): void;
}

interface AccountCardProps extends RowProps {
  code: string | undefined;
  /** Beside the code: a hint for the user. */
  aside?: string;
  copied: boolean;
  onPress(): void;
  /** The countdown, or what takes its place. */
  children: ReactNode;
}

/** What every row looks like, however its code comes about. */
export function AccountCard({
  account,
  position,
  total,
  highlighted,
  onEdit,
  code,
  aside,
  copied,
  onPress,
  children,
}: AccountCardProps): ReactNode {
  const t = useText();
  const title = accountTitle(account);

  return (
    <li
      aria-posinset={position}
      aria-setsize={total}
      className={highlighted ? 'account highlighted' : 'account'}
    >
      <button type="button" className="account-press" onClick={onPress}>
        <Avatar title={title} />
        <span className="account-labels">
          <bdi className="account-issuer">{title || t(commonTexts.unnamed())}</bdi>{' '}
          {account.issuer && account.name && (
            <bdi className="account-name">{account.name}</bdi>
          )}{' '}
        </span>
        <span className="account-code">
          <Code code={code} digits={account.digits} />{' '}
          {aside && <span className="hint">{aside}</span>}
        </span>
      </button>
      <span className="account-copied" aria-live="polite">
        {copied && (
          <span>
            <Check size={16} aria-hidden />
            {t(copyTexts.copied())}
          </span>
        )}
      </span>
      <div className="account-side">
        <IconButton
          icon={Pencil}
          label={t(codesTexts.edit({ account: accountLabel(account) }))}
          onClick={() => onEdit(account.id)}
        />
        {children}
      </div>
    </li>
  );
}
