import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import {
  addLink,
  button,
  createVault,
  expectCurrentCode,
  field,
  PASSPHRASE,
  press,
  row,
  untilOfflineReady,
} from './support/app.ts';
import { expect, launchOptions, test } from './support/fixtures.ts';
import { READER } from './support/reader.ts';
import { LARKMAIL } from './support/sync-flow.ts';

test.use({ serviceWorkers: 'allow' });

async function makeBackup(page: Page) {
  await press(page, 'Settings', 'Backup and devices', 'Make a backup');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Create backup');
}

async function download(page: Page, click: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), click()]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

test('with the host gone, the app gives a backup and a reader that opens it @main', async ({
  page,
  site,
  browser,
}) => {
  await createVault(page);
  await addLink(page, LARKMAIL);
  await untilOfflineReady(page);
  await site.stop();
  await makeBackup(page);
  const backup = await download(page, () => page.getByRole('button', { name: 'Download' }).click());
  const reader = await download(page, () => press(page, 'Get the reader'));
  expect(readFileSync(reader).equals(readFileSync(READER))).toBe(true);

  const elsewhere = await browser.newPage({ offline: true });
  await elsewhere.goto(pathToFileURL(reader).href);
  await field(elsewhere, 'Choose file').setInputFiles(backup);
  await field(elsewhere, 'Passphrase or recovery code').fill(PASSPHRASE);
  await press(elsewhere, 'Open');
  await expectCurrentCode(row(elsewhere, 'Larkmail'), LARKMAIL);
  await elsewhere.close();
});

test('under the site’s policy, the reader says to save it', async ({ browser, site }) => {
  // Not the watched page: the site's policy is meant to refuse the reader's script.
  const page = await browser.newPage();
  await page.goto(`${site.url}tumbler-reader.html`);
  await expect(page.getByText('Save the file, then open it')).toBeVisible();
  const saved = await download(page, () => page.getByText('Save the reader').click());
  expect(readFileSync(saved).equals(readFileSync(READER))).toBe(true);
  await page.close();
});

test('another page, or half the reader, is not offered as the reader', async ({ newProfile }) => {
  const page = await newProfile();
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const answers = ['<!doctype html><html></html>', readFileSync(READER, 'utf8').slice(0, 9000)];
  await page.route('**/tumbler-reader.html', (route) =>
    answers.length > 0 ? route.fulfill({ body: answers.shift() }) : route.continue(),
  );
  await createVault(page);
  await makeBackup(page);
  await expect(page.getByText('The reader couldn’t be loaded')).toBeVisible();
  await press(page, 'Try again', 'Try again');
  await expect(button(page, 'Get the reader')).toBeEnabled();
});

test('folder backups keep the reader up to date, and go on where they cannot', async ({
  playwright,
  site,
  watchdog,
}, testInfo) => {
  // A stored handle needs a real profile; the origin's private folder stands in for the user's pick.
  const context = await playwright.chromium.launchPersistentContext(
    testInfo.outputPath('profile'),
    { ...launchOptions(), baseURL: site.url },
  );
  await watchdog.watch(context);
  const page = await context.newPage();
  await page.addInitScript(() => {
    window.showDirectoryPicker = () => navigator.storage.getDirectory();
  });
  await createVault(page);
  // A folder in the reader's place makes every write of it fail.
  await page.evaluate(async () =>
    (await showDirectoryPicker()).getDirectoryHandle('tumbler-reader.html', { create: true }),
  );
  await press(page, 'Settings', 'Backup and devices', 'Folder backups', 'Choose a folder');
  await expect(page.getByText(/Folder backups go to/)).toBeVisible();
  while ((await page.getByRole('dialog').count()) > 0) await page.keyboard.press('Escape');

  await page.evaluate(() =>
    navigator.locks.request('tumbler-folder-reader', async () => {
      const folder = await showDirectoryPicker();
      await folder.removeEntry('tumbler-reader.html');
      const file = await folder.getFileHandle('tumbler-reader.html', { create: true });
      const writer = await file.createWritable();
      await writer.write('An older reader');
      await writer.close();
    }),
  );
  await addLink(page, LARKMAIL);
  await expect(async () => {
    const kept = await page.evaluate(async () => {
      const file = await (await showDirectoryPicker()).getFileHandle('tumbler-reader.html');
      return (await file.getFile()).text();
    });
    expect(kept === readFileSync(READER, 'utf8')).toBe(true);
  }).toPass({ timeout: 15_000 });
  await context.close();
});
