import { afterEach, expect, test, vi } from 'vitest';
import { StoredFiles } from '../../src/pwa/stored-files.ts';

const SCOPE = 'https://example.com/2fa/';
const siteFile = (url: string, revision = 'new') => ({ url, revision, integrity: `sha256-${url}` });
const keyOf = (url: string, revision = 'new') => `${SCOPE}${url}?__WB_REVISION__=${revision}`;
const SCRIPTS = Array.from({ length: 12 }, (_, at) => `assets/${at}.js`);

/** The cache as released versions named it, and a host that refuses the file `broken`. */
function browserWith(keys: string[], broken?: string) {
  const seen = { stored: new Set(keys), asked: [] as string[], open: 0, mostOpen: 0 };
  const cache = {
    keys: async () => Array.from(seen.stored, (url) => ({ url })),
    put: async (key: string) => void seen.stored.add(key),
    delete: async ({ url }: Request) => seen.stored.delete(url),
  };
  vi.stubGlobal('caches', {
    open: async (name: string) => ({ [`workbox-precache-v2-${SCOPE}`]: cache })[name],
  });
  vi.stubGlobal('fetch', async (url: string, { integrity }: RequestInit) => {
    seen.asked.push(url);
    seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
    await new Promise((resolve) => setTimeout(resolve));
    seen.open--;
    if (url === broken && integrity === `sha256-${url}`) throw new TypeError('Wrong hash');
    return new Response(url);
  });
  return seen;
}

const version = (urls: string[]) =>
  new StoredFiles(
    urls.map((url) => siteFile(url)),
    SCOPE,
  );

afterEach(() => vi.unstubAllGlobals());

test('only missing files are fetched, five at a time, and older ones stay until they are deleted', async () => {
  const seen = browserWith([keyOf('assets/0.js'), keyOf('assets/1.js', 'old')]);
  const files = version(SCRIPTS);
  expect(await files.complete()).toBe(true);
  expect(seen.asked).toEqual(SCRIPTS.slice(1));
  expect(seen.mostOpen).toBe(5);
  expect(seen.stored).toContain(keyOf('assets/1.js', 'old'));
  await files.deleteOtherVersions();
  expect(seen.stored).toEqual(new Set(SCRIPTS.map((url) => keyOf(url))));
});

test('a file that fails its hash leaves the version incomplete, and the rest are kept', async () => {
  const seen = browserWith([], 'assets/0.js');
  expect(await version(SCRIPTS).complete()).toBe(false);
  expect(seen.stored).toEqual(new Set(SCRIPTS.slice(1).map((url) => keyOf(url))));
});

test.each([
  [SCOPE, 'index.html'],
  [`${SCOPE}?open=scan#top`, 'index.html'],
  [`${SCOPE}reader`, 'reader.html'],
  [`${SCOPE}reader.html?from=mail`, 'reader.html'],
  [`${SCOPE}?fresh`, undefined],
  [`${SCOPE}other-app/`, undefined],
  ['https://example.org/2fa/', undefined],
])('the address %s is answered with %s', (address, url) => {
  expect(version(['index.html', 'reader.html']).fileAt(address)?.url).toBe(url);
});
