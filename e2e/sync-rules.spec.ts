import {
  addLink,
  createVault,
  expectCurrentCode,
  field,
  PASSPHRASE,
  press,
  row,
  rows,
  unlock,
} from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { test as base, expect } from './support/fixtures.ts';
import { KETTLE, LARKMAIL, leaveSync, onReturning } from './support/sync-flow.ts';
import { chooseStore, fillConnection, openSync, restoreFromFolder } from './support/sync-forms.ts';
import { startWebDav } from './support/webdav.ts';

const test = base.extend<{ server }>({
  server: async ({ watchdog }, use) => {
    const server = await startWebDav();
    watchdog.syncOrigins.push(new URL(server.connection.address).origin);
    await use(server);
    server.stop();
  },
});
test.describe.configure({ timeout: 180_000 });

async function startSyncing(page, { connection }, link = LARKMAIL) {
  await createVault(page);
  await addLink(page, link);
  await openSync(page);
  await chooseStore(page, connection);
  await fillConnection(page, connection);
  await press(page, 'Connect');
}

async function twoDevices(page, other, server) {
  await startSyncing(page, server);
  await expect(page.getByText('Up to date')).toBeVisible();
  await leaveSync(page);
  await restoreFromFolder(other, server.connection);
  await expect(rows(other)).toHaveCount(1);
}

test('an account that is erased on one device waits in the other’s trash, and can come back', async ({
  page,
  newProfile,
  server,
}) => {
  const other = await newProfile({ reducedMotion: 'reduce' });
  await twoDevices(page, other, server);
  await row(page, 'Larkmail').getByRole('button', { name: /^Edit/ }).click();
  await press(page, 'Delete', 'Settings', 'Trash', 'Empty trash', 'Erase for good');
  await expect(page.getByText('The trash is empty')).toBeVisible();

  await onReturning(other, (soon) =>
    expect(other.getByText('1 account was deleted on another device')).toBeVisible(soon),
  );
  await press(other, 'Open trash');
  await onReturning(other, (soon) => expect(other.getByText('30 days left')).toBeVisible(soon));
  await expectAccessible(other);
  await press(other, 'Restore');
  await onReturning(page, (soon) => expect(rows(page)).toHaveCount(1, soon));
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
});

test('a changed passphrase is announced, and the old one works until the new one is typed', async ({
  page,
  newProfile,
  server,
}) => {
  const other = await newProfile({ reducedMotion: 'reduce' });
  await twoDevices(page, other, server);
  await press(page, 'Settings', 'Change passphrase');
  await field(page, 'Current passphrase').fill(PASSPHRASE);
  for (const label of ['New passphrase', 'Confirm new passphrase'])
    await field(page, label).fill('the second passphrase');
  await press(page, 'Save');

  await onReturning(other, (soon) =>
    expect(other.getByText('Your passphrase was changed on another device')).toBeVisible(soon),
  );
  await press(other, 'Lock');
  await expect(other.getByText('until you type the new one')).toBeVisible();
  await unlock(other);
  await press(other, 'Type it');
  await field(other, 'Passphrase').fill(PASSPHRASE);
  await press(other, 'Continue');
  await expect(other.getByRole('alert')).toContainText('That is the old passphrase');
  await expectAccessible(other);
  await field(other, 'Passphrase').fill('the second passphrase');
  await press(other, 'Continue');
  await expect(other.getByRole('dialog')).toBeHidden();
  await press(other, 'Lock');
  await field(other, 'Passphrase').fill(PASSPHRASE);
  await press(other, 'Unlock');
  await expect(other.getByRole('alert')).toContainText('Wrong passphrase');
  await unlock(other, 'the second passphrase');
});

test('two vaults that were connected to one folder at once are offered to join', async ({
  page,
  newProfile,
  server,
}) => {
  const other = await newProfile();
  const empty = '<?xml version="1.0"?><D:multistatus xmlns:D="DAV:"/>';
  await other.route(server.connection.address, (route) =>
    route.fulfill({ status: 207, body: empty, headers: { 'Access-Control-Allow-Origin': '*' } }),
  );
  for (const [one, link] of [
    [page, LARKMAIL],
    [other, KETTLE],
  ]) {
    await startSyncing(one, server, link);
    await expect(one.getByText('Up to date')).toBeVisible();
  }
  await other.unrouteAll();
  await press(other, 'Sync now');
  await expect(other.getByRole('alert')).toContainText('also holds another vault');
  await field(other, 'Passphrase').fill(PASSPHRASE);
  await press(other, 'Join');
  await expect(other.getByText('Up to date')).toBeVisible();
  await onReturning(page, (soon) => expect(rows(page)).toHaveText([/Kettle/, /Larkmail/], soon));
});

test('a refused password is sent once, and a busy server is tried again by itself', async ({
  page,
  server,
  watchdog,
}) => {
  watchdog.expectError(/status of 4(01|29)/);
  await startSyncing(page, server);
  await expect(page.getByText('Up to date')).toBeVisible();
  let refusals = 0;
  server.settings.refuse = () => ++refusals && [401];
  await press(page, 'Sync now');
  await expect(page.getByRole('alert')).toContainText('refused the user name or password');
  await page.reload();
  await unlock(page);
  await expect(page.getByText('Sync needs your attention')).toBeVisible();
  expect(refusals).toBe(1);

  server.settings.refuse = () => [429, { 'Retry-After': '2' }];
  await press(page, 'Review', 'Sync now');
  await expect(page.getByRole('alert')).toContainText('The server is busy');
  server.settings.refuse = undefined;
  await expect(page.getByText('Up to date')).toBeVisible();
});

test('a backup made before the recovery code does not count, and says why', async ({ page }) => {
  await createVault(page);
  await addLink(page, LARKMAIL);
  await press(page, 'Settings', 'Backup and devices', 'Make a backup');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Create backup', 'Download', 'Back');
  await expect(page.getByText('All your accounts are backed up')).toBeVisible();
  await press(page, 'Create a recovery code');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Continue');
  const code = await page.locator('.recovery-code').first().innerText();
  await press(page, 'I have kept it');
  await field(page, 'Last two groups of the code').fill(code.slice(-9));
  await press(page, 'Confirm');
  await expect(page.getByRole('heading', { name: '1 account isn’t backed up' })).toBeVisible();
  await expect(page.getByText('Your last backup doesn’t open with')).toBeVisible();
});
