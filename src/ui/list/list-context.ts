import { createContext, type ReactNode, useContext } from 'react';
import type { Account } from '../../account/account.ts';
import type { CounterCodes } from '../../core/codes.ts';
import type { Ticker } from '../../core/ticker.ts';
import type { Namesakes } from '../shared/namesakes.ts';

export type RowSheet = 'edit' | 'backupCodes' | 'lend' | 'qr';

/** What all rows share. It changes rarely, so typing a search renders only the rows that move. */
export interface RowServices {
  /** The window that the rows are in. */
  readonly view: Window;
  readonly ticker: Ticker;
  readonly counterCodes: CounterCodes;
  readonly namesakes: Namesakes;
  readonly hideCodes: boolean;
  /** Without it, a row only copies: it has no Edit button and no menu. */
  readonly openSheet?: (sheet: RowSheet, id: string) => void;
  /** With it, pressing a row chooses its account, and a button beside the code copies. */
  readonly onChoose?: (account: Account) => void;
  /** A further button at the row's end. */
  readonly renderAction?: (account: Account) => ReactNode;
  onUsed(id: string): void;
}

export const RowServicesContext = createContext<RowServices | undefined>(undefined);

export const useRowServices = (): RowServices => useContext(RowServicesContext) as RowServices;
