import type { Message } from '../../i18n/message.ts';
import { createVault, findVault, unlockVault } from '../../vault/access.ts';
import { readPreference } from '../../vault/preferences.ts';
import type { Credential } from '../../vault/slots.ts';
import type { VaultStore } from '../../vault/store.ts';
import type { Vault, VaultOptions } from '../../vault/vault.ts';
import { describeProblem } from '../kit/problem.ts';
import { createStore } from '../kit/store.ts';
import { dismissToast, showProblem } from '../kit/toast.ts';
import { type AutoLock, startAutoLock } from './auto-lock.ts';

export type SessionState =
  | { phase: 'loading' | 'absent' | 'locked' }
  | { phase: 'open'; vault: Vault }
  | { phase: 'failed'; problem: Message };

/** All that tabs ever tell each other. */
export type TabSignal = 'changed' | 'lock';

export interface SessionOptions {
  readonly store: VaultStore;
  /** Makes the credential for a typed passphrase; `signal` cancels its derivation. */
  passphrase(passphrase: string, signal: AbortSignal): Credential;
  tellOtherTabs(signal: TabSignal): void;
}

// The engine keeps the last text that a regular expression matched.
const forgetLastMatch = (): unknown => /./.test('-');

/** Whether this tab has no vault, a locked one or an open one, and the moves between them. */
export class Session {
  readonly state = createStore<SessionState>({ phase: 'loading' });
  readonly passphrase: SessionOptions['passphrase'];
  readonly vaultOptions: VaultOptions;
  readonly #tellOtherTabs: SessionOptions['tellOtherTabs'];
  #autoLock: AutoLock | undefined;

  constructor({ store, passphrase, tellOtherTabs }: SessionOptions) {
    this.passphrase = passphrase;
    this.#tellOtherTabs = tellOtherTabs;
    this.vaultOptions = { store, now: () => Date.now(), onCommit: () => tellOtherTabs('changed') };
  }

  get #vault(): Vault | undefined {
    const state = this.state.get();
    return state.phase === 'open' ? state.vault : undefined;
  }

  /** Looks at storage again: at the start, and whenever another tab may have written. */
  async refresh(): Promise<void> {
    const vault = this.#vault;
    if (vault) return vault.refresh().catch((error) => void (vault.isLocked || showProblem(error)));
    let found: SessionState;
    try {
      found = { phase: (await findVault(this.vaultOptions.store)) ? 'locked' : 'absent' };
    } catch (error) {
      found = { phase: 'failed', problem: describeProblem(error) };
    }
    if (!this.#vault) this.state.set(found);
  }

  async create(credential: Credential): Promise<void> {
    this.open(await createVault(this.vaultOptions, credential));
    // Asks the browser not to evict the vault; a refusal changes nothing.
    navigator.storage?.persist?.().catch(() => undefined);
  }

  async unlock(credential: Credential): Promise<void> {
    this.open(await unlockVault(this.vaultOptions, credential));
  }

  open(vault: Vault): void {
    this.#vault?.lock();
    vault.subscribe(() => {
      if (!vault.isLocked) return;
      this.#autoLock?.stop();
      // Its abort reason holds a stack trace, and through that the handlers that saw accounts.
      this.#autoLock = undefined;
      dismissToast();
      this.state.set({ phase: 'locked' });
      setTimeout(forgetLastMatch);
    });
    dismissToast();
    this.state.set({ phase: 'open', vault });
    this.#autoLock = startAutoLock(
      () => readPreference(vault, 'autoLockSeconds'),
      // A forgotten background tab must not lock the one that is in use.
      () => (document.hidden ? vault.lock() : this.lock()),
    );
    // Another tab may have written while the key was being derived.
    this.refresh();
  }

  /** Locks this tab and every other. */
  lock(): void {
    this.#vault?.lock();
    this.#tellOtherTabs('lock');
  }

  /** Whether codes may still be shown; locks first if the idle deadline has passed. */
  isStillOpen(): boolean {
    this.#autoLock?.check();
    return this.#vault !== undefined;
  }

  hear(signal: unknown): void {
    if (signal === 'lock') this.#vault?.lock();
    else this.refresh();
  }

  fail(problem: Message): void {
    this.#vault?.lock();
    this.state.set({ phase: 'failed', problem });
  }
}
