import type { ReactNode } from 'react';
import type { Account } from '../account/account.ts';
import { useWindowedGrid } from '../ui/list/use-windowed-grid.ts';
import { WindowedList } from '../ui/list/windowed-list.tsx';
import { Row, type RowActions } from './row.tsx';

interface AccountListProps {
  label: string;
  accounts: readonly Account[];
  actions: RowActions;
}

/** Of a long list, renders only the rows near the viewport. */
export function AccountList({ label, accounts, actions }: AccountListProps): ReactNode {
  const grid = useWindowedGrid(accounts.length, '');
  return (
    <WindowedList accounts={accounts} grid={grid} label={label}>
      {(account, place) => <Row key={account.id} account={account} {...place} actions={actions} />}
    </WindowedList>
  );
}
