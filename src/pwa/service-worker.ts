import { addPlugins, type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';
import { holdShare, releaseShare } from './held-shares.ts';
import { SECURITY_HEADERS } from './security-headers.ts';
import { SHARE_TARGET } from './share.ts';

// TypeScript cannot load its WebWorker and DOM libraries together, so the few parts used are here.
interface WorkerEvents {
  activate: unknown;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  message: { data?: { type?: string; ticket?: string }; ports: readonly MessagePort[] };
}
declare const self: {
  /** Replaced at build time by the list of the site's files. */
  __WB_MANIFEST: PrecacheEntry[];
  clients: { claim(): Promise<void> };
  registration: { scope: string };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof WorkerEvents>(
    type: Type,
    listener: (event: WorkerEvents[Type] & { waitUntil(work: Promise<void>): void }) => void,
  ): void;
};

/** A page's meta tag can neither forbid framing nor bind its workers, so this supplies the headers. */
function withPolicy(request: Request, response: Response): Response {
  const obeysOwnPolicy = request.mode === 'navigate' || request.destination === 'worker';
  if (!obeysOwnPolicy || response.headers.has('Content-Security-Policy')) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

addPlugins([
  { handlerWillRespond: async ({ request, response }) => withPolicy(request, response) },
]);

// The cache is named after this worker's scope and pruned on activation. Workbox's
// cleanupOutdatedCaches is left out: it would also delete those of apps in folders below ours.
precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });

// Claiming lets the very first visit load the QR decoders offline, with no reload.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// A share is answered here, so that it never reaches the host.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { scope } = self.registration;
  if (request.method !== 'POST' || request.url.split('?')[0] !== scope + SHARE_TARGET.path) return;
  const holding = holdShare(request);
  event.respondWith(
    holding.then(({ ticket }) =>
      Response.redirect(`${scope}?${SHARE_TARGET.ticketParameter}=${ticket}`, 303),
    ),
  );
  // An idle worker is stopped, and its memory goes with it.
  event.waitUntil(holding.then(({ released }) => released));
});

self.addEventListener('message', (event) => {
  const { type, ticket = '' } = event.data ?? {};
  // An update waits until a page asks for it.
  if (type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  if (type === SHARE_TARGET.collectMessage) event.ports[0]?.postMessage(releaseShare(ticket));
});
