import type { ReactNode } from 'react';
import type { Account } from '../account/account.ts';
import { useWindowedGrid } from '../ui/list/use-windowed-grid.ts';
import { Row, type RowActions } from './row.tsx';

interface AccountListProps {
  label: string;
  accounts: readonly Account[];
  actions: RowActions;
}

/** Of a long list, renders only the rows near the viewport. */
export function AccountList({ label, accounts, actions }: AccountListProps): ReactNode {
  const { list, style, start, end } = useWindowedGrid(accounts.length, '');
  return (
    <ul ref={list} style={style} className="account-list" aria-label={label}>
      {accounts.slice(start, end).map((account, offset) => (
        <Row
          key={account.id}
          account={account}
          position={start + offset + 1}
          total={accounts.length}
          actions={actions}
        />
      ))}
    </ul>
  );
}
