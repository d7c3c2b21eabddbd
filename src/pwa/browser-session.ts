import type { Host, Visibility } from '../core/host.ts';
import { describeProblem } from '../core/problem.ts';
import { type ScreenCallbacks, Session } from '../core/session.ts';
import { vaultErrors } from '../vault/errors.ts';
import { hasSlot } from '../vault/header.ts';
import { PASSPHRASE_COST, passphraseCredential } from '../vault/passphrase.ts';
import { deriveInWorker, warmUpDerivation } from './derive-in-worker.ts';
import { forgetAllFolders } from './folder-handles.ts';
import { measureClockOffset } from './host-clock.ts';
import { createIndexedDbStore, SIGNAL_CHANNEL, SYNC_LOCK } from './indexeddb-store.ts';
import { watchInstallOffer } from './install.ts';
import { preload } from './preloading.ts';

/** What shows that the user is still there. */
export const ACTIVITY_EVENTS = ['pointerdown', 'keydown', 'wheel', 'input'] as const;

const pageVisibility: Visibility = {
  isVisible: () => !document.hidden,
  subscribe(listener) {
    const types = ['visibilitychange', 'online'];
    for (const type of types) addEventListener(type, listener, true);
    return () => {
      for (const type of types) removeEventListener(type, listener, true);
    };
  },
};

/** A page that is hidden, or becomes so, paints nothing. */
const LONGEST_PAINT_MS = 500;

const untilPainted = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_PAINT_MS);
  });

function browserHost(tabs: BroadcastChannel, onSuperseded: () => void): Host {
  const store = createIndexedDbStore(onSuperseded);
  const now = (): number => Date.now();
  return {
    // The folders go first, because an interruption would leave no vault from which to start over.
    store: { ...store, erase: () => forgetAllFolders().then(store.erase) },
    clock: { now, steady: () => performance.now(), measureOffset: () => measureClockOffset(now) },
    visibility: pageVisibility,
    withSyncLock: async (task) => navigator.locks.request(SYNC_LOCK, task),
    passphrase: (passphrase, signal) =>
      passphraseCredential(passphrase, (request) => deriveInWorker(request, signal)),
    tellOthers: (signal) => tabs.postMessage(signal),
  };
}

/** A session on the browser's own storage, workers and tabs, or on what `adapt` makes of them. */
export function startBrowserSession(
  screen: ScreenCallbacks,
  adapt = (host: Host): Host => host,
): Session {
  const tabs = new BroadcastChannel(SIGNAL_CHANNEL);
  const host = browserHost(tabs, () => session.fail(vaultErrors.superseded()));
  const session: Session = new Session(adapt(host), { ...screen, untilDrawn: untilPainted });
  watchInstallOffer();
  tabs.onmessage = ({ data }): void => session.hear(data);
  for (const type of ACTIVITY_EVENTS)
    addEventListener(type, () => session.noteActivity(), { capture: true, passive: true });
  // Timers stand still in sleep, so the deadline is checked on each sign of waking.
  for (const type of ['pageshow', 'focus'])
    addEventListener(type, () => session.isStillOpen(), true);
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) return;
    session.refresh();
    session.noteReturn();
  });
  for (const type of ['focus', 'pointermove']) addEventListener(type, () => session.noteReturn());
  addEventListener('focus', () => session.syncRunner.syncIfStale());
  // A page frozen for the Back button would not hear another tab lock.
  addEventListener('pagehide', () => {
    session.hear('lock');
    session.hear('idle');
  });
  session.state.subscribe(() => {
    const state = session.state.get();
    if (state.phase !== 'open') return;
    Promise.all([import('./auto-backup.ts'), untilPainted()]).then(
      ([{ keepBackingUp }]) => keepBackingUp(state.vault),
      (error) => session.fail(describeProblem(error)),
    );
  });
  const warmUp = (): void => preload(async () => warmUpDerivation(PASSPHRASE_COST));
  addEventListener('input', ({ target }) => {
    if ((target as HTMLInputElement).type === 'password') warmUp();
  });
  session.loaded.then(() => {
    const state = session.state.get();
    if (state.phase === 'locked' && !document.hidden && !hasSlot(state.header, 'passkey')) warmUp();
  });
  session.refresh();
  return session;
}
