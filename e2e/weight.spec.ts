import { SITE_FOLDER } from '../scripts/support/site-folder.ts';
import { button } from './support/app.ts';
import { expect, test } from './support/fixtures.ts';
import { gzippedKilobytes, loadedFiles, precachedFiles, WEIGHT_LIMITS } from './support/weights.ts';

test('the first screen, and all that is precached, stay within their weights', async ({ page }) => {
  await page.goto('./');
  await expect(button(page, 'Create vault')).toBeVisible();
  await expect(page.locator('#start-failure')).toHaveCount(0);
  const files = { precached: await precachedFiles(page), firstScreen: await loadedFiles(page) };
  expect(files.firstScreen).toContainEqual(expect.stringMatching(/assets\/index-.*\.js$/));
  expect(files.precached).toContainEqual(expect.stringMatching(/zxing.*\.wasm$/));
  for (const [name, limit] of Object.entries(WEIGHT_LIMITS)) {
    const weight = gzippedKilobytes(SITE_FOLDER, files[name]);
    console.log(`${name}: ${weight} kB gzipped, of ${limit}`);
    expect(weight).toBeLessThanOrEqual(limit);
  }
});
