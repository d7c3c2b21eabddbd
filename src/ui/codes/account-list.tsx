import { type ReactNode, useMemo } from 'react';
import type { Account } from '../../account/account.ts';
import { sortByName } from '../../account/order.ts';
import { searchAccounts } from '../../account/search.ts';
import { isolate, useLanguage, useText } from '../kit/language.ts';
import { useSession } from '../session/context.ts';
import type { CounterCodes } from './counter-codes.ts';
import { CounterRow } from './counter-row.tsx';
import { codesTexts } from './texts.ts';
import { createTicker } from './ticker.ts';
import { TimedRow } from './timed-row.tsx';

interface AccountListProps {
  accounts: readonly Account[];
  query: string;
  highlightedId: string | undefined;
  counterCodes: CounterCodes;
  onEdit(id: string): void;
}

export function AccountList({
  accounts,
  query,
  highlightedId,
  counterCodes,
  onEdit,
}: AccountListProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const session = useSession();
  const ticker = useMemo(
    () =>
      createTicker(
        () => Date.now(),
        () => session.isStillOpen(),
      ),
    [session],
  );
  const sorted = useMemo(() => sortByName(accounts, language), [accounts, language]);
  const shown = searchAccounts(sorted, query);

  return (
    <>
      <ul className="account-list" aria-label={t(codesTexts.accounts())}>
        {shown.map((account) => {
          const row = { account, ticker, onEdit, highlighted: account.id === highlightedId };
          return account.type === 'hotp' ? (
            <CounterRow key={account.id} {...row} counterCodes={counterCodes} />
          ) : (
            <TimedRow key={account.id} {...row} />
          );
        })}
      </ul>
      {shown.length === 0 && accounts.length > 0 && (
        <p className="list-message muted" role="status">
          {t(codesTexts.noMatch({ query: isolate(query) }))}
        </p>
      )}
    </>
  );
}
