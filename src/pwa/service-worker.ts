import { GUIDE_PAGES, guidePageAt, guidePageIn } from './guide-pages.ts';
import { holdShare, releaseShare } from './held-shares.ts';
import { COMPLETE_FILES } from './offline.ts';
import { SECURITY_HEADERS } from './security-headers.ts';
import { SHARE_TARGET } from './share.ts';
import { type SiteFile, StoredFiles } from './stored-files.ts';

// TypeScript cannot load its WebWorker and DOM libraries together, so the few parts used are here.
interface WorkerEvents {
  install: unknown;
  activate: unknown;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  message: { data?: { type?: string; ticket?: string }; ports: readonly MessagePort[] };
}
declare const self: {
  /** Replaced at build time by the list of the site's files. */
  __WB_MANIFEST: SiteFile[];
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
  if (!obeysOwnPolicy || response.type === 'opaqueredirect') return response;
  if (response.headers.has('Content-Security-Policy')) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

const { scope } = self.registration;
const files = new StoredFiles(self.__WB_MANIFEST, scope);

/** An install fails, and the running version stays, unless each file matches its hash. */
async function install(): Promise<void> {
  if (!(await files.complete())) throw new Error('A file is missing or does not match its hash.');
  // A version that cannot start has no Update button, so its successor does not wait for one.
  if (await files.hasSpoiledVersion()) self.skipWaiting();
}

self.addEventListener('install', (event) => event.waitUntil(install()));

self.addEventListener('activate', (event) => {
  event.waitUntil(files.deleteOtherVersions());
  // Claiming lets the very first visit load the QR decoders offline, with no reload.
  event.waitUntil(self.clients.claim());
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const guidePage = guidePageAt(request.url, scope);
  const file = files.fileAt(guidePage ? GUIDE_PAGES : request.url);
  if (!file) return;
  event.respondWith(
    files.read(file).then(async (stored) => {
      const answer = stored && guidePage ? await guidePageIn(stored, guidePage) : stored;
      // A file has gone from the cache. The host's may differ, so it is used but not stored.
      return withPolicy(request, answer ?? (await fetch(request)));
    }),
  );
});

// A share is answered here, so that it never reaches the host.
self.addEventListener('fetch', (event) => {
  const { request } = event;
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
  if (type === COMPLETE_FILES)
    event.waitUntil(files.complete().then((isReady) => event.ports[0]?.postMessage(isReady)));
  if (type === SHARE_TARGET.collectMessage) event.ports[0]?.postMessage(releaseShare(ticket));
});
