export interface UpdateListener {
  /** A new version is ready. `apply` switches to it, which reloads the page. */
  onUpdateReady(apply: () => void): void;
  /** Whether a reload that the user did not ask for would cost them nothing just now. */
  canReload(): boolean;
}

const CHECK_INTERVAL_MS = 60 * 60 * 1000;
const RELOADED_FOR_CHUNK = 'tumbler.reloaded-for-chunk';

const reload = (): void => location.reload();

/** Installs the service worker and reports new versions. Does nothing in development. */
export function watchForUpdates(listener: UpdateListener): void {
  if (!import.meta.env.PROD) return;
  addEventListener('vite:preloadError', () => {
    if (listener.canReload() && claimChunkReload()) reload();
  });
  // Where service workers are absent or refused, the app still works online.
  if ('serviceWorker' in navigator) registerWorker(listener).catch(() => undefined);
}

/** True once per tab, so that a chunk that stays missing cannot cause a reload loop. */
function claimChunkReload(): boolean {
  try {
    if (sessionStorage.getItem(RELOADED_FOR_CHUNK)) return false;
    sessionStorage.setItem(RELOADED_FOR_CHUNK, 'yes');
    return true;
  } catch {
    return false;
  }
}

async function registerWorker(listener: UpdateListener): Promise<void> {
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('./service-worker.js');
  const registration = await workbox.register();
  if (!registration) return;

  followVersions(registration, () => workbox.messageSkipWaiting(), listener);

  // Being offline is no fault: the next check tries again.
  const check = (): void => void workbox.update().catch(() => undefined);
  setInterval(check, CHECK_INTERVAL_MS);
  document.addEventListener('visibilitychange', () => {
    if (document.visibilityState === 'visible') check();
  });
}

/**
 * Follows the registration itself: Workbox's events end after the first update found by a
 * long-lived page, and this app stays open across several releases.
 */
function followVersions(
  registration: ServiceWorkerRegistration,
  activateWaiting: () => void,
  listener: UpdateListener,
): void {
  let accepted = false;
  let current = registration.active;

  const apply = (): void => {
    accepted = true;
    if (registration.waiting) activateWaiting();
    else reload();
  };

  const follow = (worker: ServiceWorker | null): void => {
    const report = (): void => {
      if (worker?.state === 'installed' && current) listener.onUpdateReady(apply);
      if (worker?.state !== 'activated') return;
      const isFirstVisit = !current;
      current = worker;
      if (isFirstVisit) return;
      if (accepted || listener.canReload()) reload();
      else listener.onUpdateReady(reload);
    };
    if (worker) worker.onstatechange = report;
    report();
  };

  follow(registration.waiting);
  follow(registration.installing);
  registration.addEventListener('updatefound', () => follow(registration.installing));
}
