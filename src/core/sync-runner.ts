import type { Message } from '../i18n/message.ts';
import type { SyncReport } from '../sync/round.ts';
import { vaultErrors } from '../vault/errors.ts';
import type { Vault } from '../vault/vault.ts';
import type { Host } from './host.ts';
import { createStore } from './store.ts';
import type { RequestRound } from './sync-loop.ts';

const FRESH_MS = 30_000;

export interface SyncStatus extends Partial<Omit<SyncReport, 'warnings'>> {
  readonly busy: boolean;
  readonly syncedAt?: number;
  readonly problem?: Message;
}

/** The state of syncing, and the ways to ask for a round. The code that syncs loads with the first vault. */
export class SyncRunner {
  readonly syncStatus = createStore<SyncStatus>({ busy: false });
  readonly #host: Host;
  #started: { vault: Vault; control: AbortController; loading: Promise<void> } | undefined;
  #request: RequestRound | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Syncing waits for `ready`, and so does whoever asks for a round meanwhile. */
  start(vault: Vault, ready?: Promise<unknown>): Promise<void> {
    const control = new AbortController();
    const loading = Promise.resolve(ready)
      .then(() => import('./sync-loop.ts'))
      .then(({ followConnection }) => {
        if (control.signal.aborted) return;
        followConnection(this.#host, vault, this.syncStatus, control.signal, (request) => {
          this.#request = request;
        });
      });
    this.#started = { vault, control, loading };
    return loading;
  }

  stop(): void {
    this.#started?.control.abort();
    this.#started = undefined;
  }

  /** Starts a round, or another one after the round that is under way. */
  syncSoon(): void {
    this.#request?.();
  }

  /** For a window that is merely clicked into again. */
  syncIfStale(): void {
    const { busy, problem, syncedAt = 0 } = this.syncStatus.get();
    const isStale = Math.abs(this.#host.clock.now() - syncedAt) > FRESH_MS;
    if (isStale && !busy && !problem) this.#request?.('quiet');
  }

  /**
   * Brings in the other devices' latest files, before a step that would leave them unread. Rejects
   * if the round fails or the vault is locked, and resolves at once while sync is off.
   */
  async syncFirst(): Promise<void> {
    const started = this.#started;
    await started?.loading;
    if (!started || started.control.signal.aborted) throw vaultErrors.locked();
    const { failure } = (await this.#request?.()) ?? {};
    if (failure) throw failure;
  }

  /** The user's own "Sync now". */
  async syncNow(): Promise<void> {
    const vault = this.#started?.vault;
    if (!vault) throw vaultErrors.locked();
    await (await import('./sync-loop.ts')).clearBackOff(vault);
    this.syncSoon();
  }
}
