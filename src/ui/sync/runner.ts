import { isError } from '../../i18n/app-catalog.ts';
import type { Message } from '../../i18n/message.ts';
import { syncErrors } from '../../sync/errors.ts';
import type { SyncReport } from '../../sync/round.ts';
import { readSyncState } from '../../sync/state.ts';
import { syncOnce } from '../../sync/sync-once.ts';
import { WebDavFolder } from '../../sync/webdav.ts';
import type { Vault } from '../../vault/vault.ts';
import { describeProblem } from '../kit/problem.ts';
import { createStore } from '../kit/store.ts';

const SETTLE_MS = 1_500;
/** A window that is merely clicked into again does not sync more often than this. */
const FRESH_MS = 30_000;
const FIRST_RETRY_MS = 10_000;
const LONGEST_RETRY_MS = 15 * 60_000;

export interface SyncStatus extends Partial<Pick<SyncReport, 'newKeyFiles' | 'unmerged'>> {
  readonly busy: boolean;
  readonly syncedAt?: number;
  readonly problem?: Message;
}

export const syncStatus = createStore<SyncStatus>({ busy: false });

/** Resolves to the error that ended the round, if one did. */
type Round = Promise<unknown>;

let requestRound: (() => Round) | undefined;

/** Starts a round, or another one after the round that is under way. */
export const syncSoon = (): void => void requestRound?.();

/** Brings in the other devices' latest files, before a step that would leave them unread. */
export async function syncFirst(): Promise<void> {
  const failure = await requestRound?.();
  if (failure) throw failure;
}

// Repeating a wrong password gets the user's address banned.
const isLasting = (error: unknown): boolean =>
  isError(error, syncErrors.wrong_password) || isError(error, syncErrors.removed);

const isStale = ({ busy, problem, syncedAt = 0 }: SyncStatus): boolean =>
  !busy && !problem && Math.abs(Date.now() - syncedAt) > FRESH_MS;

async function runRound(vault: Vault, signal: AbortSignal): Round {
  const { syncedAt } = syncStatus.get();
  try {
    await vault.refresh();
    const state = readSyncState(vault);
    if (!state) {
      syncStatus.set({ busy: false });
      return undefined;
    }
    syncStatus.set({ ...syncStatus.get(), busy: true });
    const { warnings, newKeyFiles, unmerged } = await syncOnce(
      vault,
      new WebDavFolder(state, signal),
      state,
      Date.now(),
    );
    const waiting = newKeyFiles.length > 0;
    if (!signal.aborted)
      syncStatus.set({
        busy: false,
        newKeyFiles,
        unmerged,
        syncedAt: waiting ? syncedAt : Date.now(),
        problem: waiting ? syncErrors.key_replaced() : warnings[0],
      });
    return undefined;
  } catch (error) {
    if (!signal.aborted) syncStatus.set({ busy: false, syncedAt, problem: describeProblem(error) });
    return error;
  }
}

/** Syncs now, after changes, and on coming back. Returns what stops that. */
export function startSync(vault: Vault): () => void {
  const running = new AbortController();
  const { signal } = running;
  let queued: Round | undefined;
  let changed = false;
  let failures = 0;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function request(): Round {
    // One round at a time, across tabs too.
    queued ??= navigator.locks.request('tumbler-sync', async () => {
      queued = undefined;
      changed = false;
      clearTimeout(retry);
      if (signal.aborted) return signal.reason;
      const failure = await runRound(vault, signal);
      failures = failure && !isLasting(failure) && !signal.aborted ? failures + 1 : 0;
      if (failures > 0)
        retry = setTimeout(
          request,
          Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_RETRY_MS),
        );
      return failure;
    });
    return queued;
  }

  requestRound = request;
  const following = [
    vault.afterPortableChanges(SETTLE_MS, request),
    vault.afterPortableChanges(0, () => {
      changed = true;
    }),
  ];
  // A phone may freeze a hidden page before a change has settled.
  for (const type of ['online', 'visibilitychange'])
    addEventListener(type, () => (changed || !document.hidden) && request(), {
      capture: true,
      signal,
    });
  addEventListener('focus', () => isStale(syncStatus.get()) && request(), { signal });
  request();
  return () => {
    running.abort();
    for (const stop of following) stop();
    clearTimeout(retry);
    requestRound = undefined;
    syncStatus.set({ busy: false });
  };
}
