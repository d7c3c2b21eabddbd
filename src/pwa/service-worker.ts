import { type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';

// TypeScript cannot load its WebWorker and DOM libraries together, so the few parts used are here.
declare const self: {
  /** Replaced at build time by the list of the site's files. */
  __WB_MANIFEST: PrecacheEntry[];
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'activate' | 'message',
    listener: (event: { data?: { type?: string }; waitUntil(work: Promise<void>): void }) => void,
  ): void;
};

// The cache is named after this worker's scope and pruned on activation. Workbox's
// cleanupOutdatedCaches is left out: it would also delete those of apps in folders below ours.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });

// Claiming lets the very first visit load the QR decoders offline, with no reload.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// An update waits until a page asks for it.
self.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
});
