import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Page } from '@playwright/test';
import { SITE_FOLDER } from '../scripts/site-folder.ts';
import { addLink, button, createVault, expectCurrentCode, row, unlock } from './support/app.ts';
import { expect, test } from './support/fixtures.ts';

const LINK = 'otpauth://totp/Larkmail:ida?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

async function install(page: Page) {
  await page.goto('./');
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

test.describe('under a sub-path', () => {
  test.use({ siteOptions: { basePath: '/tools/2fa/' } });

  test('one visit stores every file, and the app then works offline', async ({ page, site }) => {
    await install(page);
    await site.stop();

    const files = readdirSync(SITE_FOLDER, { recursive: true, encoding: 'utf8' })
      .filter((file) => statSync(join(SITE_FOLDER, file)).isFile() && file !== 'service-worker.js')
      .map((file) => file.replaceAll(sep, '/'))
      .filter((file) => !file.startsWith('screenshots/') && file !== '_headers');
    expect(readFileSync(join(SITE_FOLDER, 'service-worker.js'), 'utf8')).not.toContain(
      'screenshots/',
    );
    expect(files).toContain('index.html');
    for (const file of files) {
      const size = await page.evaluate(async (url) => {
        const response = await fetch(url, { cache: 'no-store' });
        return (await response.blob()).size;
      }, file);
      expect(size, file).toBe(statSync(join(SITE_FOLDER, file)).size);
    }

    await page.goto('./?from=a-bookmark');
    await createVault(page);
  });

  test('the manifest is installable and its pictures are as declared', async ({ page, site }) => {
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
    expect(manifest.screenshots.map(({ form_factor }) => form_factor)).toEqual(['narrow', 'wide']);
    const apple = await page.locator('link[rel=apple-touch-icon]').getAttribute('href');
    for (const { src, sizes } of [
      ...manifest.icons,
      ...manifest.screenshots,
      { src: apple, sizes: '180x180' },
    ]) {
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

/** Changes the site as a new build would: another page, and every script under another name. */
function publish(root: string, release: string) {
  const scripts = readdirSync(join(root, 'assets')).filter((name) => name.endsWith('.js'));
  const renamed = (name: string) => name.replace(/\.js$/, `-${release}.js`);
  for (const file of [
    'index.html',
    'service-worker.js',
    ...scripts.map((name) => `assets/${name}`),
  ]) {
    const text = readFileSync(join(root, file), 'utf8');
    writeFileSync(
      join(root, file),
      text.replace(/[\w.-]+\.js\b/g, (name) => (scripts.includes(name) ? renamed(name) : name)),
    );
  }
  for (const name of scripts)
    renameSync(join(root, 'assets', name), join(root, 'assets', renamed(name)));
  const edit = (file: string, pattern: RegExp, replacement: string) => {
    const text = readFileSync(join(root, file), 'utf8');
    expect(text).toMatch(pattern);
    writeFileSync(join(root, file), text.replace(pattern, replacement));
  };
  edit('index.html', /<body[^>]*>/, `<body data-release="${release}">`);
  edit('service-worker.js', /"\w+"(?=,"url":"index\.html")/, `"${release}"`);
}

testWithOwnCopy(
  'updates are offered, never forced on an open vault, keep it, and then work offline',
  async ({ page, context, site, siteOptions }) => {
    const root = siteOptions.root as string;
    const returnToApp = () =>
      page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await install(page);
    await createVault(page);
    await addLink(page, LINK);
    await page.evaluate(() => caches.open('another-app-precache-'));
    await expect(button(page, 'Update')).toHaveCount(0);

    publish(root, 'second');
    await returnToApp();
    await expect(button(page, 'Update')).toBeVisible();
    await expect(button(page, 'Lock')).toBeVisible();

    // Another tab takes the update: this one keeps its open vault until asked.
    const otherTab = await context.newPage();
    const warming = otherTab.waitForEvent('worker');
    await otherTab.goto('./');
    // The unlock's preparation fetches through the old service worker, which may hold up the new one.
    await warming;
    await otherTab.waitForTimeout(2_000);
    await expect(otherTab.locator('body')).not.toHaveAttribute('data-release');
    await button(otherTab, 'Update').click();
    await expect(otherTab.locator('body')).toHaveAttribute('data-release', 'second');
    await otherTab.close();
    await expect(button(page, 'Lock')).toBeVisible();
    await expect(page.locator('body')).not.toHaveAttribute('data-release');

    await button(page, 'Update').click();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'second');
    await unlock(page);

    publish(root, 'third');
    await returnToApp();
    await button(page, 'Update').click();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'third');
    expect(await page.evaluate(() => caches.keys())).toContain('another-app-precache-');

    await site.stop();
    await page.reload();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'third');
    await unlock(page);
    await expectCurrentCode(row(page, 'Larkmail'), LINK);
  },
);

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a browser that cannot run the app gets an explanation', async ({ page, watchdog }) => {
    watchdog.expectError(/^Failed to load resource/);
    await page.route('**/assets/*.js', (route) => route.abort());
    await page.goto('./');
    await expect(page.getByRole('alert')).toContainText(/could not start.*n’a pas pu démarrer/);
  });
});
