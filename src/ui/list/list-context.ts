import { createContext, useContext } from 'react';
import type { CounterCodes } from '../../session/counter-codes.ts';
import type { Ticker } from '../../session/ticker.ts';

/** What all rows share. It changes rarely, so typing a search renders only the rows that move. */
export interface RowServices {
  readonly ticker: Ticker;
  readonly counterCodes: CounterCodes;
  readonly hideCodes: boolean;
  onEdit(id: string): void;
  onUsed(id: string): void;
}

export const RowServicesContext = createContext<RowServices | undefined>(undefined);

export const useRowServices = (): RowServices => useContext(RowServicesContext) as RowServices;
