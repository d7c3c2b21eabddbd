import { useEffect, useEffectEvent } from 'react';
import type { AccountDraft } from '../../account/account.ts';
import type { Loss } from '../../formats/writers/losses.ts';
import { lossTexts } from '../../formats/writers/texts.ts';
import type { NotedEvent } from '../../vault/history/events.ts';
import { noteEvent } from '../../vault/history/log.ts';
import { useVault } from '../shared/session-hooks.ts';

interface Export {
  event: NotedEvent;
  accounts: readonly AccountDraft[];
  losses?: readonly Loss[];
}

/** With these losses an account's key still leaves; with any other it stays behind. */
const PARTIAL_LOSSES = [lossTexts.details.key, lossTexts.serviceCodes.key];

/** Gives what enters in the history that these accounts' keys have left the vault. */
export function useNoteExport({ event, accounts, losses = [] }: Export): () => void {
  const vault = useVault();
  return () => {
    const leftOut = new Set(
      losses
        .filter(({ reason }) => !PARTIAL_LOSSES.includes(reason.key))
        .map((loss) => loss.account),
    );
    const ids = accounts.flatMap((account) =>
      'id' in account && !leftOut.has(account) ? [String(account.id)] : [],
    );
    if (ids.length > 0) noteEvent(vault, event, ids);
  };
}

/** Put beside keys that are on screen; it counts once, as they appear. */
export function NoteShown(shown: Export): null {
  const note = useEffectEvent(useNoteExport(shown));
  useEffect(() => note(), []);
  return null;
}
