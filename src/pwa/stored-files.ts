// The service worker's view of the app's files in the cache.
import { assetsNamedIn } from './repair.ts';

export interface SiteFile {
  readonly url: string;
  readonly revision: string;
  /** Of its contents, as subresource integrity spells it. */
  readonly integrity: string;
}

/** Over HTTP/1.1 a browser opens six connections to a host, and one is left for the page. */
const DOWNLOADS_AT_ONCE = 5;

/** One version's files. All versions share a cache, so an update fetches only what has changed. */
export class StoredFiles {
  readonly #scope: string;
  /** Its name and its keys are Workbox's, with which released versions stored their files. */
  readonly #cacheName: string;
  readonly #files: ReadonlyMap<string, SiteFile>;

  constructor(files: readonly SiteFile[], scope: string) {
    this.#scope = scope;
    this.#cacheName = `workbox-precache-v2-${scope}`;
    this.#files = new Map(files.map((file) => [new URL(file.url, scope).href, file]));
  }

  #keyOf({ url, revision }: SiteFile): string {
    return new URL(`${url}?__WB_REVISION__=${revision}`, this.#scope).href;
  }

  /** The file that a host would give for this address. `?fresh` asks for the host's own. */
  fileAt(address: string): SiteFile | undefined {
    const { origin, pathname, searchParams } = new URL(address, this.#scope);
    if (searchParams.has('fresh')) return undefined;
    const path = origin + pathname.replace(/\/$/, '/index.html');
    return this.#files.get(path) ?? this.#files.get(`${path}.html`);
  }

  read(file: SiteFile): Promise<Response | undefined> {
    return caches.match(this.#keyOf(file), { cacheName: this.#cacheName }).catch(() => undefined);
  }

  async #missingFrom(cache: Cache): Promise<SiteFile[]> {
    const stored = new Set((await cache.keys()).map(({ url }) => url));
    return [...this.#files.values()].filter((file) => !stored.has(this.#keyOf(file)));
  }

  async #download(file: SiteFile, cache: Cache): Promise<void> {
    const { url, integrity } = file;
    // Without `keepalive`, Chromium lets an installing worker make only three requests at a time.
    const response = await fetch(url, {
      integrity,
      cache: 'reload',
      priority: 'low',
      keepalive: true,
    });
    if (!response.ok) return;
    // A navigation refuses an answer that came by a redirect, but not a copy of it.
    const answer = response.redirected ? new Response(await response.blob(), response) : response;
    await cache.put(this.#keyOf(file), answer);
  }

  /** Stores each missing file that matches its hash, and resolves to whether all are then stored. */
  async complete(): Promise<boolean> {
    try {
      const cache = await caches.open(this.#cacheName);
      const queue = (await this.#missingFrom(cache)).values();
      const downloadInTurn = async (): Promise<void> => {
        for (const file of queue) await this.#download(file, cache).catch(() => undefined);
      };
      await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, downloadInTurn));
      // Opened again, since the cache may have been deleted meanwhile.
      return (await this.#missingFrom(await caches.open(this.#cacheName))).length === 0;
    } catch {
      return false;
    }
  }

  async deleteOtherVersions(): Promise<void> {
    const cache = await caches.open(this.#cacheName);
    const own = new Set([...this.#files.values()].map((file) => this.#keyOf(file)));
    const others = (await cache.keys()).filter(({ url }) => !own.has(url));
    await Promise.all(others.map((request) => cache.delete(request)));
  }

  /**
   * Whether the first release, which checked nothing, stored a page in place of a script or style, or a
   * page whose scripts it lacks. Such a version may be unable to start, and so to offer an update.
   */
  async hasSpoiledVersion(): Promise<boolean> {
    const cache = await caches.open(this.#cacheName);
    const unchecked = (await cache.keys()).filter(({ url }) => !/=[0-9a-f]{64}$/.test(url));
    const pathOf = (address: string): string => new URL(address, this.#scope).pathname;
    const paths = unchecked.map(({ url }) => pathOf(url));
    for (const request of unchecked) {
      const response = await cache.match(request);
      if (!response?.headers.get('Content-Type')?.includes('html')) continue;
      if (!pathOf(request.url).endsWith('.html')) return true;
      const needed = assetsNamedIn(await response.text());
      if (needed.length === 0 || needed.some((address) => !paths.includes(pathOf(address))))
        return true;
    }
    return false;
  }
}
