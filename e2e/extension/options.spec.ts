import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, createVault, field, PASSPHRASE, press, row, topSheet } from '../support/app.ts';
import { expectAccessibleAndNarrow } from '../support/axe.ts';
import { test } from '../support/extension.ts';
import { expect } from '../support/fixtures.ts';
import { qrPicture, showToCamera, withFakeCamera } from '../support/qr.ts';
import { READER } from '../support/reader.ts';
import { LARKMAIL } from '../support/sync-flow.ts';

const back = (page: Page) => button(topSheet(page), 'Back').click();

async function download(page: Page, name: string | RegExp) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    topSheet(page).getByRole('button', { name }).click(),
  ]);
  return readFileSync(await file.path(), 'utf8');
}

test.describe('with a camera', () => {
  test.use({ extensionOptions: { args: withFakeCamera().args } });

  test('the options page is the whole app, and says nothing of a site', async ({
    extension: { context, options: page },
  }) => {
    await expect(button(page, 'Get started')).toBeVisible();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('requestfailed', (request) => faults.push(request.url()));
    await page.reload();
    await createVault(page);
    showToCamera(LARKMAIL);
    await press(page, 'Add account', 'Scan QR code');
    await expect(row(page, 'Larkmail')).toBeVisible();

    await press(page, 'Settings');
    await expect(button(page, 'Help')).toBeVisible();
    await expect(topSheet(page)).not.toContainText('Install');
    await press(page, 'Backup and devices', 'Storage on this device');
    await expect(topSheet(page)).toContainText('Removing the extension erases them');
    await expect(topSheet(page)).not.toContainText(/install/i);
    await expectAccessibleAndNarrow(page);
    await back(page);

    await press(page, 'Print instructions');
    const paper = await download(page, 'Get this as a file');
    expect(paper).toContain('as the extension or the web app');
    expect(paper).toContain('.recovery-notes');
    expect(paper).not.toContain('-extension://');
    await back(page);
    await expect(topSheet(page)).not.toContainText(/offline|this site/i);

    await press(page, 'Make a backup');
    await field(page, 'Passphrase').fill(PASSPHRASE);
    await press(page, 'Create backup');
    expect(JSON.parse(await download(page, 'Download')).format).toBe('tumbler-backup');
    expect(await download(page, 'Get the reader')).toBe(readFileSync(READER, 'utf8'));
    await expect(topSheet(page)).not.toContainText(/this site/i);

    await page.reload();
    await press(page, 'Settings', 'Export accounts', 'Printable sheet');
    await field(page, 'Passphrase').fill(PASSPHRASE);
    await press(page, 'Continue');
    expect(await download(page, 'Get this as a file')).toContain('Larkmail');

    await page.reload();
    await press(page, 'Settings', 'Export accounts', 'Tumbler');
    await page.getByRole('checkbox', { name: /Larkmail/ }).check();
    await press(page, 'Give 1 account');
    await field(page, 'Passphrase').fill(PASSPHRASE);
    await press(page, 'Make the file');
    expect(await download(page, 'Download')).toContain('<meta name="tumbler-gift"');
    expect(await download(page, 'Save the page')).not.toContain('-extension://');

    await page.reload();
    await press(page, 'Settings', 'Help', 'Clock');
    await expect(topSheet(page)).toContainText('This device:');
    await expect(topSheet(page)).not.toContainText(/online|server/);
    await back(page);
    const [guide] = await Promise.all([
      context.waitForEvent('page'),
      page.getByRole('link', { name: 'User guide' }).click(),
    ]);
    await guide.getByRole('navigation').getByRole('link', { name: 'Tumbler' }).click();
    await expect(row(guide, 'Larkmail')).toBeVisible();
    expect(faults).toEqual([]);
  });
});

// A browser with a fake camera also fakes the screen.
test.describe('with a shared tab', () => {
  test.use({ extensionOptions: { args: ['--auto-select-tab-capture-source-by-title=Setup'] } });

  test('a code is read from the screen', async ({ extension: { context, options } }) => {
    const shared = await context.newPage();
    const picture = qrPicture(LARKMAIL).buffer.toString('base64');
    await shared.setContent(`<title>Setup</title><img src="data:image/png;base64,${picture}">`);
    await options.bringToFront();
    await createVault(options);
    await press(options, 'Scan a code on my screen');
    await expect(row(options, 'Larkmail')).toBeVisible();
  });
});
