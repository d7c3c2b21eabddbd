import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { EXTENSION_FOLDER } from '../../scripts/support/site-folder.ts';
import {
  addLink,
  button,
  createVault,
  field,
  keyFor,
  PASSPHRASE,
  press,
  row,
  rows,
} from '../support/app.ts';
import { expectAccessibleAndNarrow } from '../support/axe.ts';
import { launchExtension, test } from '../support/extension.ts';
import { expect } from '../support/fixtures.ts';
import { startSite } from '../support/site.ts';
import { keepCode, turnOnSiteBackup, withStorage } from '../support/site-backup.ts';
import { KETTLE, LARKMAIL, leaveSync, onReturning } from '../support/sync-flow.ts';
import { chooseStore, fillConnection, openAddDevice, openSync } from '../support/sync-forms.ts';
import { NAMED_SITE_ARGS } from '../support/tls-proxy.ts';
import { startWebDav } from '../support/webdav.ts';

const COUNTER = `otpauth://hotp/Tally:ida?secret=${keyFor('Tally')}&counter=0`;

test.use({ ...withStorage(), extensionOptions: { args: NAMED_SITE_ARGS } });

async function prove(page: Page): Promise<void> {
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Continue');
}

test('one paste and the passphrase join the web app, and then the pop-up alone keeps in step', async ({
  extension,
  site,
}) => {
  const { context, options } = extension;
  const web = await context.newPage();
  await web.goto(site.url);
  await createVault(web);
  await addLink(web, COUNTER);
  await openAddDevice(web);
  await press(web, 'Connect the browser extension');
  await expectAccessibleAndNarrow(web);
  await press(web, 'This site');
  await prove(web);
  await keepCode(web);
  await expect(web.getByRole('dialog').last().getByText('Up to date')).toBeVisible();
  await press(web, 'Show the connection code');
  await prove(web);
  await press(web, 'Copy');
  await expect(button(web, 'Copied')).toBeVisible();
  await leaveSync(web);

  await options.bringToFront();
  await expectAccessibleAndNarrow(options);
  // These three steps are all there is: each field has the focus already.
  await options.keyboard.press('ControlOrMeta+V');
  await expect(field(options, 'Passphrase')).toBeFocused();
  await expectAccessibleAndNarrow(options);
  await options.keyboard.type(PASSPHRASE);
  await options.keyboard.press('Enter');
  await expect(rows(options)).toHaveText([/Tally/]);
  expect((await options.evaluate(() => chrome.permissions.getAll())).origins).toEqual([]);

  await addLink(options, LARKMAIL);
  await onReturning(web, (soon) => expect(row(web, 'Larkmail')).toBeVisible(soon));
  await options.close();
  await addLink(web, KETTLE);
  await openSync(web);
  await expect(web.getByRole('dialog').last().getByText('Up to date')).toBeVisible();
  await leaveSync(web);

  const tab = await context.newPage();
  await tab.goto('data:text/html,');
  const popup = await extension.openPopup(tab);
  await expect(row(popup, 'Kettle')).toBeVisible();
  // With its own requests held, only the background can send the spent counter.
  await popup.evaluate(() => {
    window.fetch = () => new Promise(() => {});
  });
  await row(popup, 'Tally').locator('.account-press').click();
  await expect(row(popup, 'Tally')).toContainText('No. 1');
  const uploaded = context.waitForEvent(
    'response',
    (response) =>
      response.request().serviceWorker() !== null && response.request().method() === 'PUT',
  );
  await popup.close();
  await uploaded;
  await web.bringToFront();
  await openSync(web);
  await expect(web.getByRole('dialog').last().getByText('Up to date')).toBeVisible();
  await leaveSync(web);
  await row(web, 'Tally').locator('.account-press').click();
  await expect(row(web, 'Tally')).toContainText('No. 2');
});

test('the recovery code and the site’s address restore too, and the site’s steps then work', async ({
  extension: { options },
  page,
  site,
}) => {
  await createVault(page);
  await addLink(page, LARKMAIL);
  const code = await turnOnSiteBackup(page);
  const plain = await startSite();

  await press(options, 'Restore');
  await expect(button(options, 'Use my recovery code')).toBeVisible();
  await expect(options.getByText(/passkey|can’t be reached/)).toBeHidden();
  await press(options, 'Use my recovery code');
  await field(options, 'Recovery code').fill(code);
  async function tryAddress(address: string): Promise<void> {
    await field(options, 'Site address').fill(address);
    await press(options, 'Continue');
  }
  for (const [address, message] of [
    ['http://tumbler.test', 'must start with https://'],
    [plain.url.replace('http://', ''), 'doesn’t keep Tumbler backups'],
    [`${site.url}elsewhere`, 'has no page at that address'],
  ]) {
    await tryAddress(address);
    await expect(options.getByRole('alert')).toContainText(message);
  }
  await plain.remove();
  await expectAccessibleAndNarrow(options);
  await tryAddress(`${site.url}storage`);
  await expect(options.getByText('Your backup is here')).toBeVisible();
  await press(options, 'Back');
  await field(options, 'Recovery code').fill(code);
  await tryAddress(new URL(site.url).host);
  await field(options, 'Passphrase').fill(PASSPHRASE);
  await press(options, 'Restore');
  await expect(rows(options)).toHaveText([/Larkmail/]);

  await openSync(options);
  await expect(options.getByRole('dialog').last().getByText('Up to date')).toBeVisible();
  await press(options, 'Change the connection');
  await expect(button(options, 'My own server')).toBeVisible();
  await expect(button(options, 'This site')).toBeHidden();
  await leaveSync(options);

  await press(options, 'Settings', 'Change passphrase');
  await field(options, 'Current passphrase').fill(PASSPHRASE);
  for (const label of ['New passphrase', 'Confirm new passphrase'])
    await field(options, label).fill('after the leak');
  await options.getByRole('checkbox', { name: /replace the vault key/ }).check();
  await press(options, 'Save', 'Continue');
  const newCode = await keepCode(options);
  await expect(options.getByText('Recovery code saved')).toBeVisible();
  await leaveSync(options);
  await addLink(options, KETTLE);
  await onReturning(page, (soon) => expect(button(page, 'Fix')).toBeVisible(soon));
  await press(page, 'Fix', 'Enter the recovery code');
  await field(page, 'Recovery code').fill(newCode);
  await press(page, 'Continue');
  await field(page, 'Passphrase').fill('after the leak');
  await press(page, 'Join');
  await onReturning(page, (soon) => expect(rows(page)).toHaveText([/Kettle/, /Larkmail/], soon));

  await press(options, 'Settings', 'Backup and devices', 'Replace the recovery code');
  await field(options, 'Passphrase').fill('after the leak');
  await press(options, 'Continue');
  await expect(options.locator('.printable')).toContainText(`${site.url}storage/`);
  await keepCode(options);
  await expect(options.getByText('Recovery code saved')).toBeVisible();
  await leaveSync(options);
  await openSync(options);
  await expect(options.getByRole('dialog').last().getByText('Up to date')).toBeVisible();
  await expect(options.getByText('Keep your old recovery code')).toHaveCount(0);
  await press(options, 'Back', 'Add a device');
  await expect(button(options, 'Show the connection code')).toBeVisible();
  await leaveSync(options);

  await press(options, 'Got it');
  await options.clock.setSystemTime(Date.now() + 25_000);
  await onReturning(options, (soon) => expect(button(options, 'Correct it')).toBeVisible(soon));
  await options.goto(new URL('popup.html', options.url()).href);
  await expect(button(options, 'Correct it')).toBeVisible();
});

test('a WebDAV server without CORS takes the permission for its one host', async ({
  extension: { options },
}, info) => {
  const { connection, settings, stop } = await startWebDav();
  settings.cors = false;
  const allow = (page: Page) =>
    page.getByRole('button', { name: /^Allow access to .127\.0\.0\.1/ });
  async function connect(page: Page): Promise<void> {
    await createVault(page);
    await addLink(page, LARKMAIL);
    await openSync(page);
    await chooseStore(page, connection);
    await fillConnection(page, connection);
    await press(page, 'Connect');
  }
  /** Stands in for the browser's prompt, which a test cannot answer. */
  const recordRequests = () =>
    options.evaluate(() => {
      window.asked = [];
      chrome.permissions.request = async (wanted) => {
        window.asked.push({ ...wanted, isInTap: navigator.userActivation.isActive });
        return false;
      };
    });
  const expectAsked = () =>
    expect
      .poll(() => options.evaluate(() => window.asked))
      .toEqual([{ origins: ['http://127.0.0.1/*'], isInTap: true }]);

  await connect(options);
  await expect(options.getByRole('alert')).toContainText('needs your permission');
  await expect(options.getByText('CORS')).toHaveCount(0);
  await expectAccessibleAndNarrow(options);
  await recordRequests();
  await allow(options).click();
  await expectAsked();
  await expect(options.getByRole('alert')).toContainText('needs your permission');

  // To a connected extension, losing CORS is the same as losing the permission.
  settings.cors = true;
  await allow(options).click();
  await expect(options.getByText('Up to date')).toBeVisible();
  settings.cors = false;
  await press(options, 'Sync now');
  await recordRequests();
  await allow(options).click();
  await expectAsked();
  await expectAccessibleAndNarrow(options);

  const folder = info.outputPath('granted');
  cpSync(join(EXTENSION_FOLDER, 'chromium'), folder, { recursive: true });
  const path = join(folder, 'manifest.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(path, JSON.stringify({ ...manifest, host_permissions: ['http://127.0.0.1/*'] }));
  const granted = await launchExtension(info.outputPath('profile'), { folder });
  await field(granted.options, 'Connection code').fill(
    `TUMBLER-SYNC 1 ${JSON.stringify(connection)}`,
  );
  await press(granted.options, 'Continue');
  await field(granted.options, 'Passphrase').fill(PASSPHRASE);
  await press(granted.options, 'Connect');
  await addLink(granted.options, KETTLE);
  await openSync(granted.options);
  await expect(granted.options.getByText('Up to date')).toBeVisible();
  await granted.context.close();

  settings.cors = true;
  await press(options, 'Sync now');
  await expect(rows(options)).toHaveText([/Kettle/, /Larkmail/]);
  stop();
});
