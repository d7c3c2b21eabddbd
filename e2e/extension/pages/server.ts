import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { button, createVault, rows } from '../../support/app.ts';
import { test as base, type Extension } from '../../support/extension.ts';
import { expect } from '../../support/fixtures.ts';
import { startTlsProxy } from '../../support/tls-proxy.ts';

interface Pages {
  /** Serves `html`, and gives its address. Every host under `.test` or `.localhost` leads here. */
  add(site: string, html: string, options?: { path?: string; headers?: object }): string;
  /** The path of every request so far. */
  readonly requested: string[];
}

export const test = base.extend<{ pages: Pages }>({
  extensionOptions: {
    args: [
      '--host-resolver-rules=MAP *.test 127.0.0.1',
      '--no-proxy-server',
      '--ignore-certificate-errors',
    ],
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern
  pages: async ({}, use) => {
    const served = new Map();
    const requested = [];
    const server = createServer(({ url }, response) => {
      requested.push(url);
      const { html = '', headers } = served.get(url) ?? {};
      response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', ...headers });
      response.end(`<!doctype html>${html}`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address();
    const proxy = await startTlsProxy(() => port);
    await use({
      requested,
      add(site, html, { path = `/${served.size}`, headers } = {}) {
        served.set(path, { html, headers });
        return `${site}:${site.startsWith('https') ? new URL(proxy.origin).port : port}${path}`;
      },
    });
    await proxy.close();
    server.close().closeAllConnections();
  },
});

export const bundle = (entry: string): string =>
  buildSync({ entryPoints: [entry], bundle: true, minify: true, jsx: 'automatic', write: false })
    .outputFiles[0].text;

/** Creates the vault with these accounts: each is a link, and the address of its Website. */
export async function startWith({ options }: Extension, accounts: [string, string][]) {
  await createVault(options);
  const items = accounts.map(([totp, uri]) => ({ type: 1, login: { totp, uris: [{ uri }] } }));
  const buffer = Buffer.from(JSON.stringify({ encrypted: false, folders: [], items }));
  await button(options, 'Add account').click();
  await options
    .locator('input[type=file]')
    .setInputFiles({ name: 'bitwarden.json', mimeType: 'application/json', buffer });
  await options
    .getByRole('dialog')
    .getByRole('button', { name: /^Import \d/ })
    .click();
  await expect(rows(options)).toHaveCount(accounts.length);
}

export const fillButton = (popup: Page) => popup.getByRole('button', { name: /^Fill/ });

/** Presses the pop-up's "Fill", and waits until it has closed, as it does only after filling. */
export async function pressFill(popup: Page) {
  await fillButton(popup).focus();
  const closed = popup.waitForEvent('close', { timeout: 15_000 });
  await popup.keyboard.down('Enter').catch(() => undefined);
  await closed;
}

/** What the matching inputs hold, in all frames and open shadow roots, without grouping. */
export async function typedInto(tab: Page, selector = 'input'): Promise<string> {
  const values = await Promise.all(
    tab
      .frames()
      .map((frame) =>
        frame.locator(selector).evaluateAll((inputs) => inputs.map(({ value }) => value)),
      ),
  );
  return values.flat().join('').replaceAll(' ', '');
}
