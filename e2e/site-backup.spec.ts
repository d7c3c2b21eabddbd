import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { MemoryObjects } from '../test/server/memory-objects.ts';
import {
  addLink,
  button,
  createVault,
  field,
  PASSPHRASE,
  press,
  rows,
  unlock,
} from './support/app.ts';
import { expectAccessibleAndNarrow } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { keepCode, turnOnSiteBackup, withStorage } from './support/site-backup.ts';
import { KETTLE, LARKMAIL, leaveSync, onReturning } from './support/sync-flow.ts';
import { openSync } from './support/sync-forms.ts';

test.use(withStorage());

const sheet = (page) => page.locator('dialog:not([data-covered])');
const shows = (page, text) => expect(page.getByText(text).filter({ visible: true })).toBeVisible();

async function enter(page, label, text, submit = 'Continue') {
  await field(page, label).fill(text);
  await press(page, submit);
}

/** Gives a new profile a vault of its own, and joins the code's backup with it. */
async function joinByCode(page, code) {
  await createVault(page, 'its own passphrase');
  await openSync(page);
  await press(page, 'This site', 'I already have a recovery code');
  await enter(page, 'Recovery code', code);
  await shows(page, 'leads to a backup of another vault');
  await enter(page, 'Passphrase', PASSPHRASE, 'Join');
  await shows(page, 'Up to date');
  await leaveSync(page);
}

test('nothing is sent until Confirm, and then two devices stay in step @main', async ({
  page,
  newProfile,
}) => {
  const sent = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.startsWith('/storage/')) sent.push(`${request.method()} ${pathname}`);
  });
  await createVault(page);
  await addLink(page, LARKMAIL);
  await openSync(page);
  await expect(sheet(page).locator('.choice-item').first()).toHaveAccessibleName('This site');
  await button(page, 'This site').dblclick();
  await field(page, 'Passphrase').fill(PASSPHRASE);
  expect(sent).toEqual([]);
  await button(page, 'Continue').dblclick();
  const code = await sheet(page).locator('.recovery-code').innerText();
  await expect(page.locator('.printable')).toContainText(`open ${page.url()}, choose “Restore”`);
  await button(page, 'I have kept it').dblclick();
  await page.goBack();
  await expect(sheet(page).locator('.recovery-code')).toHaveText(code);
  await press(page, 'I have kept it');
  await field(page, 'Last two groups of the code').fill(code.slice(-9));
  expect(sent).toEqual(['GET /storage/admission']);
  await button(page, 'Confirm').dblclick();
  await expect(page.getByText('Up to date')).toBeVisible();
  await press(page, 'Back');
  await shows(page, 'All your accounts are backed up');
  await press(page, 'Add a device');
  await shows(page, 'automatic backup keeps both devices the same');
  await leaveSync(page);

  const other = await newProfile();
  await joinByCode(other, code);
  await addLink(other, KETTLE);
  for (const one of [page, other])
    await onReturning(one, (soon) => expect(rows(one)).toHaveText([/Kettle/, /Larkmail/], soon));
});

test('a code replaced offline waits for the site, and a new key stops the other device', async ({
  page,
  site,
  newProfile,
}) => {
  await createVault(page);
  await addLink(page, LARKMAIL);
  await press(page, 'Protect', 'Turn on automatic backup');
  const firstCode = await keepCode(page);
  await shows(page, 'All your accounts are backed up');
  await leaveSync(page);
  const other = await newProfile();
  await joinByCode(other, firstCode);

  await press(page, 'Settings', 'Backup and devices', 'Replace the recovery code');
  await enter(page, 'Passphrase', PASSPHRASE);
  await shows(page, 'for 30 days');
  await site.stop();
  const oldCode = await keepCode(page);
  await shows(page, 'Recovery code saved');
  await leaveSync(page);
  await shows(page, 'Keep your old recovery code');
  await press(page, 'Review');
  await expect(sheet(page).getByRole('alert')).toContainText('This site can’t be reached');
  await shows(page, 'Not backed up automatically');
  await site.start();
  await press(page, 'Sync now');
  await shows(page, 'Up to date');
  await expect(page.getByText('Keep your old recovery code')).toHaveCount(0);
  await leaveSync(page);

  await press(page, 'Settings', 'Change passphrase');
  await field(page, 'Current passphrase').fill(PASSPHRASE);
  for (const label of ['New passphrase', 'Confirm new passphrase'])
    await field(page, label).fill('after the leak');
  await page.getByRole('checkbox', { name: /replace the vault key/ }).check();
  await site.stop();
  await press(page, 'Save');
  await shows(page, 'Nothing has changed yet');
  await site.start();
  await press(page, 'Replace the key anyway', 'Continue');
  const code = await keepCode(page);
  await shows(page, 'Recovery code saved');
  await leaveSync(page);
  await addLink(page, KETTLE);

  await onReturning(other, (soon) =>
    expect(other.getByText('Not backed up automatically')).toBeVisible(soon),
  );
  await press(other, 'Fix');
  await expect(button(other, 'Enter the recovery code')).toBeVisible();
  await expectAccessibleAndNarrow(other);
  await press(other, 'Enter the recovery code');
  await enter(other, 'Recovery code', oldCode);
  await expect(sheet(other).getByRole('alert').last()).toContainText('the new recovery code');
  await expectAccessibleAndNarrow(other);
  await enter(other, 'Recovery code', code);
  await field(other, 'Passphrase').fill('after the leak');
  await press(other, 'Join');
  await shows(other, 'Up to date');
  await leaveSync(other);
  await onReturning(other, (soon) => expect(rows(other)).toHaveText([/Kettle/, /Larkmail/], soon));
});

test('a code shown before auto-lock turns it on, and after Disconnect no second backup starts', async ({
  page,
  context,
  site,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.clock.install();
  await createVault(page);
  await openSync(page);
  await press(page, 'This site');
  await enter(page, 'Passphrase', PASSPHRASE);
  const code = await sheet(page).locator('.recovery-code').innerText();
  await page.clock.fastForward('06:00');
  await press(page, 'Forgot passphrase?', 'Start over');
  await shows(page, 'deletes nothing on this site');
  await leaveSync(page);
  await unlock(page);
  await openSync(page);
  await press(page, 'This site', 'I already have a recovery code');
  await enter(page, 'Recovery code', code);
  await shows(page, 'Up to date');

  await press(page, 'Back', 'Add a device', 'Show the connection code');
  await enter(page, 'Passphrase', PASSPHRASE);
  await press(page, 'Copy');
  const connection = await page.evaluate(() => navigator.clipboard.readText());
  await leaveSync(page);
  await openSync(page);
  await press(page, 'Disconnect');
  await shows(page, 'Nothing was deleted on this site');
  await press(page, 'This site', 'I have neither');
  await shows(page, 'Start a new backup only if');
  await press(page, 'Back', 'Connect from my other device');
  await enter(page, 'Connection code', connection);
  await press(page, 'Connect');
  await shows(page, 'Up to date');
  expect(readdirSync(join(site.folder, 'places'))).toHaveLength(1);
});

test('each refusal says "not backed up", beside what mends it', async ({ page, site }) => {
  const data = new MemoryObjects();
  async function restart(storage) {
    await site.stop();
    await site.start({ data, ...storage });
  }
  const alert = sheet(page).getByRole('alert');
  await restart({ invitation: 'come in' });
  await createVault(page);
  await openSync(page);
  await press(page, 'This site');
  await enter(page, 'Passphrase', PASSPHRASE);
  await expect(alert).toContainText('only for people it has invited');
  await enter(page, 'Invitation code', 'go away');
  await expect(alert).toContainText('didn’t accept that invitation code');
  await expectAccessibleAndNarrow(page);
  await enter(page, 'Invitation code', 'come in');
  await keepCode(page);
  await shows(page, 'Up to date');
  await leaveSync(page);

  data.isFull = true;
  await addLink(page, LARKMAIL);
  await shows(page, 'Not backed up automatically');
  await press(page, 'Review');
  await expect(alert).toContainText('Not backed up: this site has run out of space');
  await press(page, 'Make a backup file');
  await expect(button(page, 'Create backup')).toBeVisible();
  await press(page, 'Back');

  data.isFull = false;
  data.wipe();
  await restart({ invitation: 'welcome back' });
  await press(page, 'Sync now');
  await expect(alert).toContainText('only for people it has invited');
  await enter(page, 'Invitation code', 'welcome back');
  await shows(page, 'Up to date');
});

test.describe('with room for one device', () => {
  test.use({ siteOptions: { storage: { limits: { placeFiles: 1 } } } });

  test('removing the device that filled the backup makes room', async ({ page, newProfile }) => {
    const lost = await newProfile();
    await createVault(lost);
    await addLink(lost, LARKMAIL);
    const code = await turnOnSiteBackup(lost);
    await lost.close();
    await createVault(page);
    await openSync(page);
    await press(page, 'This site', 'I already have a recovery code');
    await enter(page, 'Recovery code', code);
    await enter(page, 'Passphrase', PASSPHRASE, 'Join');
    await shows(page, 'Not backed up: your backup has reached this site’s limit');
    await press(page, 'Remove a device', 'Remove', 'Remove device');
    await shows(page, 'Up to date');
  });
});

test.describe('on localhost', () => {
  test.use({ siteOptions: { storage: {}, isLocal: true } });

  test('the copy does not count as a backup', async ({ page }) => {
    await createVault(page);
    await addLink(page, LARKMAIL);
    await openSync(page);
    await press(page, 'This site');
    await shows(page, 'doesn’t count as a backup');
    await leaveSync(page);
    await turnOnSiteBackup(page);
    await shows(page, '1 account isn’t backed up');
    await openSync(page);
    await shows(page, 'doesn’t count as a backup');
  });
});

test.describe('on a static host', () => {
  test.use({ siteOptions: {} });

  test('"This site" is not offered', async ({ page }) => {
    const answer = page.waitForResponse(/\?storage=/);
    await createVault(page);
    await openSync(page);
    await answer;
    await expect(button(page, 'My own server')).toBeVisible();
    await expect(page.getByText('This site', { exact: true })).toHaveCount(0);
    await press(page, 'My own server');
    await expectAccessibleAndNarrow(page);
  });
});
