import type { ReactNode } from 'react';
import type { Account } from '../../account/account.ts';
import { useText } from '../kit/language.ts';
import { listTexts } from './texts.ts';
import type { WindowedGrid } from './use-windowed-grid.ts';

/** Screen readers need both, as a long list renders only a part. */
export interface Place {
  /** From 1. */
  readonly position: number;
  readonly total: number;
}

interface WindowedListProps {
  accounts: readonly Account[];
  grid: WindowedGrid;
  className: string;
  children(account: Account, place: Place): ReactNode;
}

export function WindowedList({
  accounts,
  grid,
  className,
  children,
}: WindowedListProps): ReactNode {
  const t = useText();
  return (
    <ul
      ref={grid.list}
      style={grid.style}
      className={`account-list ${className}`}
      aria-label={t(listTexts.accounts())}
    >
      {accounts
        .slice(grid.start, grid.end)
        .map((account, offset) =>
          children(account, { position: grid.start + offset + 1, total: accounts.length }),
        )}
    </ul>
  );
}
