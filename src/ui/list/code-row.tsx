import { memo, type ReactNode } from 'react';
import type { RowProps } from './account-card.tsx';
import { CounterRow } from './counter-row.tsx';
import { TimedRow } from './timed-row.tsx';

export const CodeRow = memo(
  (row: RowProps): ReactNode =>
    row.account.type === 'hotp' ? <CounterRow {...row} /> : <TimedRow {...row} />,
);
