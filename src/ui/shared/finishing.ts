import { createStore } from '../../core/store.ts';
import type { Vault } from '../../vault/vault.ts';

/** What has just been saved, and what takes it back. */
export interface Saved {
  readonly outcome: 'added' | 'restored' | 'replaced';
  undo(): Promise<unknown>;
}

/** The account whose service is waiting for a first code. */
interface Finishing {
  readonly id: string;
  /** Absent when a toast has told of the save, and after a lock. */
  readonly saved?: Saved;
}

/** What the finishing card shows. It is kept in memory alone. */
export const finishing = createStore<Finishing | undefined>(undefined);

let stopWatching: (() => void) | undefined;

/** Gives the finishing card to this account, until it is closed or the account leaves the list. */
export function startFinishing(vault: Vault, id: string, saved?: Saved): void {
  stopWatching?.();
  finishing.set({ id, saved });
  stopWatching = vault.subscribe(() => {
    if (!vault.isLocked) return;
    // Both functions hold on to the account's key, so only the id outlives a lock.
    stopWatching = undefined;
    if (finishing.get()) finishing.set({ id });
  });
}

export function endFinishing(id: string): void {
  if (finishing.get()?.id === id) finishing.set(undefined);
}
