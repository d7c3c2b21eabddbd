import { useEffect, useEffectEvent } from 'react';
import type { AccountDraft } from '../../account/account.ts';
import type { NotedEvent } from '../../vault/history/events.ts';
import { noteEvent } from '../../vault/history/log.ts';
import { useVault } from '../shared/session-hooks.ts';

interface Export {
  event: NotedEvent;
  accounts: readonly AccountDraft[];
}

/** Gives what enters in the history that these accounts' keys have left the vault. */
export function useNoteExport({ event, accounts }: Export): () => void {
  const vault = useVault();
  return () => {
    const ids = accounts.flatMap((account) => ('id' in account ? [String(account.id)] : []));
    if (ids.length > 0) noteEvent(vault, event, ids);
  };
}

/** Put beside keys that are on screen; it counts once, as they appear. */
export function NoteShown(shown: Export): null {
  const note = useEffectEvent(useNoteExport(shown));
  useEffect(() => note(), []);
  return null;
}
