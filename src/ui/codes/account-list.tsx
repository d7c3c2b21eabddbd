import { type ReactNode, useEffect, useMemo } from 'react';
import type { Account } from '../../account/account.ts';
import { searchAccounts } from '../../account/search.ts';
import { isolate, useText } from '../kit/language.ts';
import { usePreference, useSession } from '../session/context.ts';
import type { CounterCodes } from './counter-codes.ts';
import { CounterRow } from './counter-row.tsx';
import { codesTexts } from './texts.ts';
import { createTicker } from './ticker.ts';
import { TimedRow } from './timed-row.tsx';
import { useWindowedGrid } from './use-windowed-grid.ts';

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
  const session = useSession();
  const [offsetSeconds] = usePreference('clockOffsetSeconds');
  const ticker = useMemo(
    () =>
      createTicker(
        () => Math.max(0, Date.now() + offsetSeconds * 1000),
        () => session.isStillOpen(),
      ),
    [session, offsetSeconds],
  );
  const shown = useMemo(() => searchAccounts(accounts, query), [accounts, query]);
  const grid = useWindowedGrid(shown.length);
  const highlightedIndex = shown.findIndex(({ id }) => id === highlightedId);
  useEffect(() => {
    if (highlightedIndex >= 0) grid.reveal(highlightedIndex);
  }, [highlightedIndex, grid.reveal]);

  return (
    <>
      <ul
        ref={grid.list}
        style={grid.style}
        className="account-list"
        aria-label={t(codesTexts.accounts())}
      >
        {shown.slice(grid.start, grid.end).map((account, offset) => {
          const row = {
            account,
            position: grid.start + offset + 1,
            total: shown.length,
            ticker,
            onEdit,
            highlighted: account.id === highlightedId,
          };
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
