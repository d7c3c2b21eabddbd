import { useMemo } from 'react';
import { CounterCodes } from '../../session/counter-codes.ts';
import { createTicker } from '../../session/ticker.ts';
import { countUse } from '../../vault/usage.ts';
import { usePreference, useSession, useVault } from '../shared/session-hooks.ts';
import type { RowServices } from './list-context.ts';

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
