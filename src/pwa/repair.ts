const TIMEOUT_MS = 20_000;

/** The whole body, or `undefined` for an error or a page where there should be none. */
async function download(address: string, cache: RequestCache): Promise<string | undefined> {
  const response = await fetch(address, { cache, signal: AbortSignal.timeout(TIMEOUT_MS) });
  const isPage = response.headers.get('Content-Type')?.includes('html');
  const text = await response.text();
  return response.ok && !(isPage && address.includes('/assets/')) ? text : undefined;
}

/** The addresses of the scripts and styles that the app's page starts with. */
export const assetsNamedIn = (page: string): string[] => page.match(/\.\/assets\/[^"]+/g) ?? [];

/** Whether the host has the app's page, and the scripts and styles that it starts with. */
async function isHostSound(): Promise<boolean> {
  // The service worker lets this one parameter through to the host.
  const ask = (address: string): Promise<string | undefined> =>
    download(`${address}?fresh`, 'no-store');
  const needed = assetsNamedIn((await ask('./')) ?? '');
  return needed.length > 0 && (await Promise.all(needed.map(ask))).every(Boolean);
}

/**
 * Drops this app's service worker and stored files, and reloads. It never opens the vault's storage.
 * Resolves to false, having changed nothing, if the host cannot give the app again: these files may
 * be all that is left of it.
 */
export async function repair(): Promise<boolean> {
  if (!(await isHostSound().catch(() => false))) return false;
  const scope = new URL('./', location.href).href;
  const registration = await navigator.serviceWorker?.getRegistration(scope);
  if (registration?.scope === scope) await registration.unregister();
  // Workbox ends a cache's name in the scope. Other apps of this origin keep theirs.
  for (const name of (await self.caches?.keys()) ?? [])
    if (name.endsWith(`-${scope}`)) await caches.delete(name);
  // The browser's own cache may hold the bad answer too, for a year.
  const loaded = performance.getEntriesByType('resource').map(({ name }) => name);
  const own = [scope, ...loaded.filter((address) => address.startsWith(`${scope}assets/`))];
  await Promise.allSettled(own.map((address) => download(address, 'reload')));
  location.reload();
  return true;
}
