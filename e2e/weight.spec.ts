import { SITE_FOLDER } from '../scripts/support/site-folder.ts';
import { readLocale } from '../src/cli/locales.ts';
import { LANGUAGES } from '../src/i18n/languages.ts';
import { button } from './support/app.ts';
import { expect, test } from './support/fixtures.ts';
import { gzippedKilobytes, loadedFiles, precachedFiles, WEIGHT_LIMITS } from './support/weights.ts';

test.use({ serviceWorkers: 'allow' });

test('the first screen, and all that is precached, stay within their weights @main', async ({
  page,
}) => {
  await page.goto('./');
  await expect(button(page, 'Get started')).toBeVisible();
  await expect(page.locator('#start-failure')).toHaveCount(0);
  const files = { precached: await precachedFiles(page), firstScreen: await loadedFiles(page) };
  expect(files.firstScreen).toContainEqual(expect.stringMatching(/assets\/index-.*\.js$/));
  expect(files.firstScreen).toContainEqual(expect.stringMatching(/assets\/screens-.*\.js$/));
  expect(files.precached).toContainEqual(expect.stringMatching(/zxing.*\.wasm$/));
  for (const [name, limit] of Object.entries(WEIGHT_LIMITS)) {
    const weight = gzippedKilobytes(SITE_FOLDER, files[name]);
    console.log(`${name}: ${weight} kB gzipped, of ${limit}`);
    expect(weight).toBeLessThanOrEqual(limit);
  }
});

test.describe('in German', () => {
  test.use({ locale: 'de-CH' });

  test('the first screen adds only its language’s file, and no English shows before a slow translation', async ({
    page,
    context,
  }) => {
    let release = () => {};
    const released = new Promise((resolve) => {
      release = resolve;
    });
    await context.route(/assets\/de-/, (route) => released.then(() => route.continue()));
    await page.addInitScript(() => {
      window.headings = new Set();
      new MutationObserver(() => {
        for (const { textContent } of document.querySelectorAll('h1:not([data-text])'))
          window.headings.add(textContent);
      }).observe(document, { childList: true, characterData: true, subtree: true });
    });
    await page.goto('./');
    // Storage has answered by now, so only the translation holds the screen back.
    await expect.poll(() => page.evaluate(() => indexedDB.databases())).not.toEqual([]);
    release();
    await expect(button(page, 'Wiederherstellen')).toBeVisible();
    await page.evaluate(() => navigator.serviceWorker.ready);
    const files = await loadedFiles(page);
    const isLanguage = (path) => LANGUAGES.some((tag) => path.includes(`assets/${tag}-`));
    expect(files.filter(isLanguage)).toHaveLength(1);
    const others = files.filter((path) => !isLanguage(path));
    expect(gzippedKilobytes(SITE_FOLDER, others)).toBeLessThanOrEqual(WEIGHT_LIMITS.firstScreen);
    await button(page, 'Wiederherstellen').click();
    await expect(page.getByText('Datei wählen')).toBeVisible();
    const { firstRunTexts, restoreTexts } = readLocale('de');
    expect(await page.evaluate(() => [...window.headings])).toEqual([
      firstRunTexts.title,
      restoreTexts.title,
    ]);
  });
});
