import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { SITE_FOLDER } from '../scripts/site-folder.ts';
import { expect, test } from './support/fixtures.ts';

const PASSPHRASE = 'correct horse battery';
const FIRST_SCREEN_BUDGET_BYTES = 100_000;

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function install(page: Page) {
  await page.goto('./');
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

async function openVault(page: Page, action: 'Create vault' | 'Unlock') {
  await page.getByLabel('Passphrase', { exact: true }).fill(PASSPHRASE);
  if (action === 'Create vault') await page.getByLabel('Confirm passphrase').fill(PASSPHRASE);
  await button(page, action).click();
  await expect(button(page, 'Lock')).toBeVisible();
}

test.describe('under a sub-path', () => {
  test.use({ siteOptions: { basePath: '/tools/2fa/' } });

  test('one visit stores every file, and the app then works offline', async ({ page, site }) => {
    await install(page);
    await site.stop();

    const files = readdirSync(SITE_FOLDER, { recursive: true, encoding: 'utf8' })
      .filter((file) => statSync(join(SITE_FOLDER, file)).isFile() && file !== 'service-worker.js')
      .map((file) => file.replaceAll(sep, '/'));
    expect(files).toContain('index.html');
    for (const file of files) {
      const size = await page.evaluate(async (url) => {
        const response = await fetch(url, { cache: 'no-store' });
        return (await response.blob()).size;
      }, file);
      expect(size, file).toBe(statSync(join(SITE_FOLDER, file)).size);
    }

    await page.goto('./?from=a-bookmark');
    await openVault(page, 'Create vault');
  });

  test('the manifest is installable and its icons are as declared', async ({ page, site }) => {
    await install(page);
    const devtools = await page.context().newCDPSession(page);
    const { url, errors, data } = await devtools.send('Page.getAppManifest');
    expect(errors).toEqual([]);
    const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
    // Every test runs in a private window.
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

    const manifest = JSON.parse(data ?? '');
    expect(manifest).toMatchObject({ name: 'Tumbler', display: 'standalone' });
    expect(new URL(manifest.start_url, url).href).toBe(site.url);
    expect(manifest.icons).toContainEqual(expect.objectContaining({ purpose: 'maskable' }));
    const apple = await page.locator('link[rel=apple-touch-icon]').getAttribute('href');
    for (const { src, sizes } of [...manifest.icons, { src: apple, sizes: '180x180' }]) {
      const measured = await page.evaluate(async (icon) => {
        const { width, height } = await createImageBitmap(await (await fetch(icon)).blob());
        return `${width}x${height}`;
      }, src);
      expect(measured, src).toBe(sizes);
    }
  });
});

const testWithOwnCopy = test.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern
  siteOptions: async ({}, use, testInfo) => {
    const root = testInfo.outputPath('site');
    cpSync(SITE_FOLDER, root, { recursive: true });
    await use({ root });
  },
});

/** Changes the site as a new build would: another page, under another precache revision. */
function publish(root: string, release: string) {
  const edit = (file: string, pattern: RegExp, replacement: string) => {
    const text = readFileSync(join(root, file), 'utf8');
    expect(text).toMatch(pattern);
    writeFileSync(join(root, file), text.replace(pattern, replacement));
  };
  edit('index.html', /<body[^>]*>/, `<body data-release="${release}">`);
  edit('service-worker.js', /"\w+"(?=,"url":"index\.html")/, `"${release}"`);
}

testWithOwnCopy(
  'updates are offered, never forced on an open vault',
  async ({ page, context, siteOptions }) => {
    const root = siteOptions.root as string;
    const returnToApp = () =>
      page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await install(page);
    await openVault(page, 'Create vault');
    await page.evaluate(() => caches.open('another-app-precache-'));
    await expect(button(page, 'Update')).toHaveCount(0);

    publish(root, 'second');
    await returnToApp();
    await expect(button(page, 'Update')).toBeVisible();
    await expect(button(page, 'Lock')).toBeVisible();

    // Another tab takes the update: this one keeps its open vault until asked.
    const otherTab = await context.newPage();
    await otherTab.goto('./');
    await expect(otherTab.locator('body')).not.toHaveAttribute('data-release');
    await button(otherTab, 'Update').click();
    await expect(otherTab.locator('body')).toHaveAttribute('data-release', 'second');
    await otherTab.close();
    await expect(button(page, 'Lock')).toBeVisible();
    await expect(page.locator('body')).not.toHaveAttribute('data-release');

    await button(page, 'Update').click();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'second');
    await openVault(page, 'Unlock');

    publish(root, 'third');
    await returnToApp();
    await button(page, 'Update').click();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'third');
    expect(await page.evaluate(() => caches.keys())).toContain('another-app-precache-');
  },
);

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('at most 100 kB of gzipped JavaScript loads before the first screen', async ({ page }) => {
    const scripts = new Set<string>();
    page.on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (pathname.endsWith('.js')) scripts.add(pathname);
    });
    await page.goto('./');
    await expect(button(page, 'Create vault')).toBeVisible();

    const sizes = [...scripts].map(
      (path) => gzipSync(readFileSync(join(SITE_FOLDER, path))).length,
    );
    const total = sizes.reduce((sum, size) => sum + size, 0);
    console.log(`JavaScript before the first screen: ${total} bytes gzipped`);
    expect([...scripts]).toContainEqual(expect.stringContaining('/assets/'));
    expect(total).toBeLessThanOrEqual(FIRST_SCREEN_BUDGET_BYTES);
    await expect(page.locator('#start-failure')).toHaveCount(0);
  });

  test('a browser that cannot run the app gets an explanation', async ({ page }) => {
    await page.route('**/assets/*.js', (route) => route.abort());
    await page.goto('./');
    await expect(page.getByRole('alert')).toContainText(/could not start.*n’a pas pu démarrer/);
  });
});
