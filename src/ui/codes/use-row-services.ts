import { useMemo } from 'react';
import { countUse } from '../../vault/usage.ts';
import { usePreference, useSession, useVault } from '../session/context.ts';
import { CounterCodes } from './counter-codes.ts';
import type { RowServices } from './list-context.ts';
import { createTicker } from './ticker.ts';

export function useNewRowServices(onEdit: (id: string) => void): RowServices {
  const session = useSession();
  const vault = useVault();
  const [offsetSeconds] = usePreference('clockOffsetSeconds');
  const [hideCodes] = usePreference('hideCodes');
  const counterCodes = useMemo(() => new CounterCodes(vault), [vault]);
  const ticker = useMemo(
    () =>
      createTicker(
        () => Math.max(0, Date.now() + offsetSeconds * 1000),
        () => session.isStillOpen(),
      ),
    [session, offsetSeconds],
  );
  return useMemo(
    // A use that goes uncounted is not worth troubling the user with.
    () => ({
      ticker,
      counterCodes,
      hideCodes,
      onEdit,
      onUsed: (id) => void countUse(vault, id).catch(() => undefined),
    }),
    [ticker, counterCodes, hideCodes, onEdit, vault],
  );
}
