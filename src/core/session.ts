import type { Message } from '../i18n/message.ts';
import { vaultErrors } from '../vault/errors.ts';
import { findKey, findVault } from '../vault/find.ts';
import type { VaultHeader } from '../vault/header.ts';
import { readPreference } from '../vault/preferences.ts';
import type { Credential } from '../vault/slots.ts';
import type { Vault, VaultOptions } from '../vault/vault.ts';
import { type AutoLock, startAutoLock } from './auto-lock.ts';
import type { Host } from './host.ts';
import { describeProblem } from './problem.ts';
import { createStore } from './store.ts';
import { SyncRunner } from './sync-runner.ts';

export type SessionState =
  | { phase: 'loading' | 'absent' }
  | { phase: 'locked'; header: VaultHeader }
  | { phase: 'open'; vault: Vault }
  | { phase: 'failed'; problem: Message };

/** What the session asks of the interface. */
export interface ScreenCallbacks {
  /** For a failure that no form is waiting for. */
  onProblem(error: unknown): void;
  onOpen(): void;
  /** Nothing that names an account may stay on the screen. */
  onLock(): void;
  /** Resolves once the codes of a vault that has just been unlocked are on the screen. */
  untilDrawn?(): Promise<void>;
}

// The engine keeps the last text that a regular expression matched, which may be a secret.
const forgetLastMatch = (): unknown => /./.test('-');

/** Whether there is no vault, a locked one or an open one, and the moves between them. */
export class Session {
  readonly state = createStore<SessionState>({ phase: 'loading' });
  /** Resolves once storage has answered for the first time. */
  readonly loaded: Promise<void> = new Promise((resolve) => this.state.subscribe(resolve));
  /** When the lock screen is to ask for the passkey by itself: once a launch or an auto-lock. */
  readonly passkeyPrompt = createStore<'now' | 'on return' | 'never'>('now');
  readonly syncRunner: SyncRunner;
  readonly host: Host;
  readonly passphrase: Host['passphrase'];
  readonly vaultOptions: VaultOptions;
  readonly #screen: ScreenCallbacks;
  #autoLock: AutoLock | undefined;
  #locksHeard = 0;

  constructor(host: Host, screen: ScreenCallbacks) {
    this.host = host;
    this.#screen = screen;
    this.syncRunner = new SyncRunner(host);
    this.passphrase = host.passphrase;
    this.vaultOptions = {
      store: host.store,
      now: () => host.clock.now(),
      onCommit: () => host.tellOthers?.('changed'),
    };
  }

  get #vault(): Vault | undefined {
    const state = this.state.get();
    return state.phase === 'open' ? state.vault : undefined;
  }

  /** Looks at storage again: at the start, and whenever another session may have written. */
  async refresh(): Promise<void> {
    const vault = this.#vault;
    if (vault)
      return vault
        .refresh()
        .catch((error) => void (vault.isLocked || this.#screen.onProblem(error)));
    let found: SessionState;
    try {
      const reopened = await this.host.reopen?.(this.vaultOptions);
      if (reopened) return this.#vault ? reopened.lock() : this.open(reopened);
      const header = await findVault(this.vaultOptions.store);
      found = header ? { phase: 'locked', header } : { phase: 'absent' };
    } catch (error) {
      found = { phase: 'failed', problem: describeProblem(error) };
    }
    if (!this.#vault) this.state.set(found);
  }

  /** Erases the vault, which no session may then keep open. */
  async startOver(): Promise<void> {
    const { store } = this.host;
    this.lock();
    await store.exclusively(() => store.erase());
    this.host.tellOthers?.('changed');
    await this.refresh();
  }

  async unlock(credential: Credential, signal?: AbortSignal): Promise<Vault> {
    const locksBefore = this.#locksHeard;
    const found = await findKey(this.host.store, credential);
    const { openFound, noteUnlock, notePassphraseSeen } = await import('./opening.ts');
    const vault = await openFound(this.vaultOptions, found);
    // Cancel may have been tapped meanwhile, or the page left: it must not open on the way Back.
    if (signal?.aborted || this.#locksHeard !== locksBefore) vault.lock();
    signal?.throwIfAborted();
    if (vault.isLocked) throw vaultErrors.locked();
    this.#show(vault);
    const drawn = this.#screen.untilDrawn?.();
    if (!vault.isLocked) this.#startChores(vault, drawn);
    await drawn;
    if (vault.isLocked) return vault;
    noteUnlock(vault, credential.type);
    if (credential.type === 'passphrase') await notePassphraseSeen(vault, this.host.clock.now());
    return vault;
  }

  open(vault: Vault): void {
    this.#show(vault);
    if (!vault.isLocked) this.#startChores(vault);
  }

  #show(vault: Vault): void {
    this.#vault?.lock();
    this.passkeyPrompt.set('never');
    vault.subscribe(() => {
      // The change may have shortened the auto-lock's time.
      if (!vault.isLocked) return this.#autoLock?.check();
      this.#autoLock?.stop();
      this.#autoLock = undefined;
      this.syncRunner.stop();
      this.#screen.onLock();
      this.state.set({ phase: 'locked', header: vault.header });
      // The vault may have locked because another session replaced its key or erased it.
      queueMicrotask(() => this.state.get().phase === 'locked' && this.refresh());
      setTimeout(forgetLastMatch);
    });
    this.#screen.onOpen();
    this.state.set({ phase: 'open', vault });
    this.#autoLock = startAutoLock(
      this.host,
      () => readPreference(vault, 'autoLockSeconds'),
      () => this.#lockIdle(),
    );
    // Another session may have written while the key was being derived.
    this.refresh();
  }

  /** Starts all that an open vault needs, and its codes do not, once those are `drawn`. */
  #startChores(vault: Vault, drawn?: Promise<unknown>): void {
    // Going on without sync would leave new accounts in one place, and not say so.
    this.syncRunner
      .start(vault, drawn)
      .catch((error) => vault.isLocked || this.fail(describeProblem(error)));
    // If this is not stored, the expired copies merely stay in the trash until the next unlock.
    Promise.resolve(drawn)
      .then(() => import('./opening.ts'))
      .then(({ releaseExpired }) => releaseExpired(vault))
      .catch(() => undefined);
  }

  /** Locks this session and every other on the same store. */
  lock(): void {
    this.hear('lock');
    this.host.tellOthers?.('lock');
  }

  #lockIdle(): void {
    this.hear('lock');
    this.hear('idle');
    // A forgotten session in the background must not lock the one that is in use.
    if (!this.host.visibility.isVisible()) return;
    this.host.tellOthers?.('lock');
    this.host.tellOthers?.('idle');
  }

  /** The passkey prompt waits for the user to return, or face recognition would unlock at once. */
  noteReturn(): void {
    if (this.passkeyPrompt.get() === 'on return') this.passkeyPrompt.set('now');
  }

  /** Whether codes may still be shown; locks first if the idle deadline has passed. */
  isStillOpen(): boolean {
    this.#autoLock?.check();
    return this.#vault !== undefined;
  }

  /** Puts the auto-lock off. The host calls it on each touch or key press. */
  noteActivity(): void {
    this.#autoLock?.noteActivity();
  }

  hear(signal: unknown): void {
    if (signal === 'lock') {
      this.#locksHeard++;
      this.passkeyPrompt.set('never');
      this.#vault?.lock();
    } else if (signal === 'idle') this.passkeyPrompt.set('on return');
    else this.refresh();
  }

  fail(problem: Message): void {
    this.#vault?.lock();
    this.state.set({ phase: 'failed', problem });
  }
}
