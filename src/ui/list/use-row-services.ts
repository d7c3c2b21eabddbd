import { useMemo } from 'react';
import { CounterCodes } from '../../session/counter-codes.ts';
import { createTicker, type Ticker } from '../../session/ticker.ts';
import { countUse } from '../../vault/usage.ts';
import { usePreference, useSession, useVault } from '../shared/session-hooks.ts';
import type { RowServices } from './list-context.ts';

/** The ticker for the rows in one window. */
export function useTicker(view: Window): Ticker {
  const session = useSession();
  const [offsetSeconds] = usePreference('clockOffsetSeconds');
  return useMemo(
    () =>
      createTicker(
        () => Math.max(0, Date.now() + offsetSeconds * 1000),
        () => session.isStillOpen(),
        view,
      ),
    [session, offsetSeconds, view],
  );
}

export function useNewRowServices(openSheet: RowServices['openSheet']): RowServices {
  const vault = useVault();
  const [hideCodes] = usePreference('hideCodes');
  const counterCodes = useMemo(() => new CounterCodes(vault), [vault]);
  const ticker = useTicker(window);
  return useMemo(
    () => ({
      view: window,
      ticker,
      counterCodes,
      hideCodes,
      openSheet,
      // A use that goes uncounted is not worth troubling the user with.
      onUsed: (id) => void countUse(vault, id).catch(() => undefined),
    }),
    [ticker, counterCodes, hideCodes, openSheet, vault],
  );
}
