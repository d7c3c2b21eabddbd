import { deriveInWorker, warmUpDerivation } from '../crypto/derive-in-worker.ts';
import { watchInstallOffer } from '../pwa/install.ts';
import { vaultErrors } from '../vault/errors.ts';
import { createIndexedDbStore } from '../vault/indexeddb-store.ts';
import { PASSPHRASE_COST, passphraseCredential } from '../vault/passphrase.ts';
import { preload } from './preloading.ts';
import { type ScreenCallbacks, Session } from './session.ts';
import { createStore } from './store.ts';

const PREPARE_AFTER_MS = 400;

/** A session on the browser's own storage, workers and tabs. */
export function startBrowserSession(screen: ScreenCallbacks): Session {
  const tabs = new BroadcastChannel('tumbler');
  const session: Session = new Session({
    screen,
    store: createIndexedDbStore(() => session.fail(vaultErrors.superseded())),
    passphrase: (passphrase, signal) =>
      passphraseCredential(passphrase, (request) => deriveInWorker(request, signal)),
    tellOtherTabs: (signal) => tabs.postMessage(signal),
  });
  watchInstallOffer(installOffer.set);
  tabs.onmessage = ({ data }): void => session.hear(data);
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) return;
    session.refresh();
    session.noteReturn();
  });
  // These come after the auto-lock's own listeners, which capture.
  for (const type of ['focus', 'pointermove']) addEventListener(type, () => session.noteReturn());
  // A page frozen for the Back button would not hear another tab lock.
  addEventListener('pagehide', () => {
    session.hear('lock');
    session.hear('idle');
  });
  function prepare(): void {
    preload(async () => warmUpDerivation(PASSPHRASE_COST));
    session.prepare();
  }
  addEventListener('input', ({ target }) => {
    if ((target as HTMLInputElement).type === 'password') prepare();
  });
  // The unlock is prepared without typing too, since a password manager or a passkey unlocks at once.
  const prepareIfLocked = (): void => {
    if (session.state.get().phase === 'locked' && !document.hidden) prepare();
  };
  session.refresh().then(() => setTimeout(prepareIfLocked, PREPARE_AFTER_MS));
  return session;
}

/** The browser's own way to install the app, while it offers one. */
export const installOffer = createStore<(() => void) | undefined>(undefined);
