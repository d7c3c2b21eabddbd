import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { dispatch } from '../../src/cli/dispatch.ts';
import { parsePort } from '../../src/cli/serve.ts';
import { startStaticServer } from '../../src/cli/static-server.ts';

const folder = mkdtempSync(join(tmpdir(), 'tumbler-'));
const root = join(folder, 'site');
for (const file of [
  'site/index.html',
  'site/service-worker.js',
  'site/manifest.webmanifest',
  'site/é x.svg',
  'site/assets/a-1.wasm',
  'site-private/secret.txt',
]) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), file);
}
symlinkSync(join(folder, 'site-private'), join(root, 'link'), 'junction');
const server = await startStaticServer({ root, port: 0 });

afterEach(() => vi.restoreAllMocks());
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

test.each([
  ['?a=b', 'index.html', 'text/html; charset=utf-8', 'no-cache'],
  ['service-worker.js', 'service-worker.js', 'text/javascript; charset=utf-8', 'no-cache'],
  ['manifest.webmanifest', 'manifest.webmanifest', 'application/manifest+json', 'no-cache'],
  ['é x.svg', 'é x.svg', 'image/svg+xml', 'no-cache'],
  ['assets/a-1.wasm', 'assets/a-1.wasm', 'application/wasm', 'public, max-age=31536000, immutable'],
])('serves /%s with its type and caching', async (path, file, type, caching) => {
  const response = await fetch(server.url + path);
  expect(await response.text()).toBe(`site/${file}`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': type,
    'cache-control': caching,
    'x-content-type-options': 'nosniff',
  });
});

test.each([
  '/../site-private/secret.txt',
  '/%2e%2e%2fsite-private%2fsecret.txt',
  '/..%5csite-private%5csecret.txt',
  '/link/secret.txt',
  '/assets/',
  '/assets/gone.js',
  '/index.html%00',
  '/%E0%A4%A',
])('finds nothing at %s', async (path) => {
  // fetch would tidy the path before sending it.
  const [response] = await once(get({ host: '127.0.0.1', port: server.port, path }), 'response');
  expect(response.resume().statusCode).toBe(404);
});

test.each([
  ['localhost:1', 200],
  ['LOCALHOST', 200],
  ['tumbler.localhost:1', 200],
  ['127.0.0.1:1', 200],
  ['[::1]:1', 200],
  ['example.com', 403],
  ['localhost.example.com', 403],
  ['127.0.0.1.example.com:1', 403],
  ['notlocalhost', 403],
])('answers the Host header %s with %i', async (host, status) => {
  const request = get({ host: '127.0.0.1', port: server.port, headers: { host } });
  const [response] = await once(request, 'response');
  expect(response.resume().statusCode).toBe(status);
  expect(response.headers['content-security-policy']).toContain("default-src 'none'");
});

test('answers HEAD and refuses to be written to', async () => {
  const head = await fetch(server.url, { method: 'HEAD' });
  expect(head.headers.get('content-length')).toBe('15');
  expect((await fetch(server.url, { method: 'PUT', body: 'x' })).status).toBe(405);
});

test.each([
  ['C', /already in use/],
  ['fr_FR.UTF-8', /déjà utilisé/],
])('explains a busy port under LANG=%s', async (LANG, message) => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(
    await dispatch(['serve'], { siteFolder: root, env: { PORT: String(server.port), LANG } }),
  ).toBe(1);
  expect(printed).toHaveBeenCalledWith(expect.stringMatching(message));
});

test('reads a port, and names one that is not', () => {
  expect([undefined, '', ' 8080 ', '0'].map(parsePort)).toEqual([6238, 6238, 8080, 0]);
  for (const bad of ['http', '-1', '65536', '80.5', '0x50']) {
    expect(() => parsePort(bad)).toThrow(`“${bad}” is not a port`);
  }
});
