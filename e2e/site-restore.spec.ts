import { generateRecoveryCode } from '../src/vault/recovery-code.ts';
import {
  addLink,
  button,
  createVault,
  expectCurrentCode,
  field,
  PASSPHRASE,
  press,
  row,
  rows,
  topSheet,
  unlock,
} from './support/app.ts';
import { addAuthenticator } from './support/authenticator.ts';
import { expectAccessibleAndNarrow } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import { keepCode, turnOnSiteBackup, withStorage } from './support/site-backup.ts';
import { wipeOrigin } from './support/storage.ts';
import { KETTLE, LARKMAIL, leaveSync } from './support/sync-flow.ts';
import { openSync } from './support/sync-forms.ts';

const NEW_PASSPHRASE = 'plum ferry granite lantern';
const HOUR_MS = 3_600_000;

let serverAheadMs = 0;
test.use(withStorage({ now: () => Date.now() + serverAheadMs }));

async function backedUpVault(page) {
  await createVault(page);
  await addLink(page, LARKMAIL);
  return turnOnSiteBackup(page);
}

async function untilBackedUp(page) {
  await openSync(page);
  await press(page, 'Sync now');
  await expect(topSheet(page).getByText('Up to date')).toBeVisible();
  await leaveSync(page);
}

async function enterCode(page, code) {
  await field(page, 'Recovery code').fill(code);
  await press(page, 'Continue');
}

async function findByCode(page, code) {
  await page.goto('./');
  await press(page, 'Restore', 'Use my recovery code');
  await enterCode(page, code);
}

async function enterPassphrase(page, passphrase = PASSPHRASE) {
  await field(page, 'Passphrase').fill(passphrase);
  await press(page, 'Restore');
}

async function isInHeap(page, text) {
  const devtools = await page.context().newCDPSession(page);
  const chunks = [];
  devtools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  return chunks.join('').includes(text);
}

test('the code brings back the accounts of two lost phones, with the passphrase or a new one @main', async ({
  page,
  newProfile,
}) => {
  const code = await backedUpVault(page);
  await page.close();

  const second = await newProfile();
  await findByCode(second, code.toLowerCase().replaceAll('-', ' '));
  await expect(second.getByText(/^1 account, saved on /)).toBeVisible();
  await expectAccessibleAndNarrow(second);
  await enterPassphrase(second, NEW_PASSPHRASE);
  await expect(second.getByRole('alert')).toContainText(/passphrase/);
  await enterPassphrase(second);
  await expectCurrentCode(row(second, 'Larkmail'), LARKMAIL);
  await addLink(second, KETTLE);
  await untilBackedUp(second);
  await second.close();

  const third = await newProfile();
  await third.clock.install();
  await findByCode(third, code);
  await expect(third.getByText(/^2 accounts, saved on /)).toBeVisible();
  await third.clock.fastForward('10:00');
  await expect(field(third, 'Recovery code')).toBeEmpty();
  await expect(third.getByText('closed after ten minutes')).toBeVisible();
  await enterCode(third, code);
  await expect(third.getByText(/^2 accounts, saved on /)).toBeVisible();
  await press(third, 'Choose a new passphrase');
  await field(third, 'Confirm passphrase').fill(NEW_PASSPHRASE);
  await enterPassphrase(third, NEW_PASSPHRASE);
  await expect(third.getByText('2 accounts restored')).toBeVisible();
  await expect(third.getByRole('dialog')).toHaveCount(0);
  await expectCurrentCode(row(third, 'Kettle'), KETTLE);
  await expect.poll(() => isInHeap(third, code)).toBe(false);
  await openSync(third);
  await expect(topSheet(third).getByText('Up to date')).toBeVisible();
  await third.reload();
  await unlock(third, NEW_PASSPHRASE);
  await expect(rows(third)).toHaveCount(2);
  await expect(third.getByText('t backed up')).toBeHidden();
});

test('a passkey restores in one touch, unlocks afterwards, and asks first once it is turned off', async ({
  page,
  site,
}) => {
  await backedUpVault(page);
  await addAuthenticator(page, true, true);
  await openSync(page);
  await press(page, 'Restore with a passkey');
  await expect(topSheet(page)).toContainText(/Apple or Google account.*30 days/);
  await expectAccessibleAndNarrow(page);
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Allow');
  await expect(topSheet(page)).toContainText('On a new phone');
  await press(page, 'Done');
  await expect(button(page, 'Restore with a passkey')).toHaveAccessibleDescription('On');

  await wipeOrigin(page, site);
  await press(page, 'Restore');
  await button(page, 'Use my passkey').dblclick();
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
  await press(page, 'Lock', 'Use fingerprint or face');
  await expect(row(page, 'Larkmail')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await openSync(page);
  await press(page, 'Restore with a passkey', 'Turn off');
  await leaveSync(page);
  await untilBackedUp(page);

  await wipeOrigin(page, site);
  await press(page, 'Restore', 'Use my passkey');
  await expect(page.getByText(/passkey was turned off on/)).toBeVisible();
  await press(page, 'Restore');
  await expect(row(page, 'Larkmail')).toBeVisible();
});

test('a passkey that is not backed up promises no new phone, whether it is reused or new', async ({
  page,
}) => {
  await backedUpVault(page);
  const sensor = await addAuthenticator(page);
  await press(page, 'Settings', 'Fingerprint or face');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Turn on');
  await expect(page.getByText('Fingerprint or face unlock is on')).toBeVisible();
  await leaveSync(page);
  await openSync(page);
  await press(page, 'Restore with a passkey', 'Allow');
  await expect(topSheet(page)).toContainText('works on this device only');
  await press(page, 'Turn off');

  // As if the passkey had been deleted, or were not discoverable.
  await sensor.remove();
  await addAuthenticator(page);
  await press(page, 'Restore with a passkey', 'Allow', 'Make a new passkey');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Allow', 'Done');
  await leaveSync(page);
  await press(page, 'Lock', 'Use fingerprint or face');

  await press(page, 'Settings', 'Fingerprint or face');
  await expect(topSheet(page)).toContainText('also stops this passkey from restoring');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Turn off');
  await expect(field(page, 'Passphrase')).toBeHidden();
  await leaveSync(page);
  await openSync(page);
  await expect(button(page, 'Restore with a passkey')).toHaveAccessibleDescription('Off');
});

test('an earlier copy brings back erased accounts, and Back goes one step at a time', async ({
  page,
  newProfile,
}) => {
  const code = await backedUpVault(page);
  serverAheadMs += 2 * HOUR_MS;
  await row(page, 'Larkmail').getByRole('button', { name: /^Edit/ }).click();
  await press(page, 'Delete', 'Settings', 'Trash', 'Empty trash', 'Erase for good');
  await leaveSync(page);
  await untilBackedUp(page);
  await page.close();

  const other = await newProfile();
  const copies = other.getByRole('list', { name: 'Copies' }).getByRole('button');
  await findByCode(other, code);
  await expect(other.getByText('This copy has no accounts')).toBeVisible();
  await press(other, 'Choose an earlier copy');
  await expectAccessibleAndNarrow(other);
  await copies.last().dblclick();
  await expect(other.getByText(/^1 account, saved on /)).toBeVisible();
  await press(other, 'Choose a new passphrase');
  for (const shown of [/^1 account, /, /^0 accounts, /, /^Recovery code$/, /^What do you have/]) {
    await other.goBack();
    await expect(other.getByText(shown)).toBeVisible();
  }

  await press(other, 'Use my recovery code');
  await enterCode(other, code);
  await press(other, 'Choose an earlier copy');
  await copies.last().click();
  await enterPassphrase(other);
  await expect(row(other, 'Larkmail')).toBeVisible();
  await untilBackedUp(other);
  await expectCurrentCode(row(other, 'Larkmail'), LARKMAIL);
});

test('Restore explains a bad code, a site that is down, a replaced code and a replaced key', async ({
  page,
  site,
  newProfile,
  watchdog,
}) => {
  const first = await backedUpVault(page);
  await press(page, 'Settings', 'Backup and devices', 'Replace the recovery code');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Continue');
  const second = await keepCode(page);
  await expect(field(page, 'Last two groups of the code')).toBeHidden();
  await leaveSync(page);
  await untilBackedUp(page);

  const other = await newProfile();
  const alert = other.getByRole('alert');
  await other.route(/\?storage=/, (route) => route.abort());
  await other.goto('./');
  await press(other, 'Restore');
  await expect(other.getByText('This site can’t be reached just now')).toBeVisible();
  await other.unrouteAll();
  await press(other, 'Use my recovery code');
  await enterCode(other, (first.startsWith('A') ? 'B' : 'A') + first.slice(1));
  await expect(alert).toContainText('typing mistake');
  await enterCode(other, await generateRecoveryCode());
  await expect(alert).toContainText('no backup for that recovery code');
  watchdog.expectError(/net::ERR_/);
  await site.stop();
  await enterCode(other, first);
  await expect(alert).toContainText('This site can’t be reached');
  await site.start();
  await field(other, 'Recovery code').press('Enter');
  await expect(other.getByText(/recovery code was replaced on .*newer one/)).toBeVisible();
  await enterPassphrase(other);
  await expect(other.getByText('The code that you used will stop working')).toBeVisible();
  await press(other, 'Not now');
  await expect(row(other, 'Larkmail')).toBeVisible();

  await press(page, 'Settings', 'Change passphrase');
  await field(page, 'Current passphrase').fill(PASSPHRASE);
  for (const label of ['New passphrase', 'Confirm new passphrase'])
    await field(page, label).fill(NEW_PASSPHRASE);
  await page.getByRole('checkbox', { name: /replace the vault key/ }).check();
  await press(page, 'Save', 'Continue');
  await keepCode(page);
  await expect(field(page, 'Last two groups of the code')).toBeHidden();
  await page.reload();
  await unlock(page, NEW_PASSPHRASE);
  await untilBackedUp(page);

  await wipeOrigin(other, site);
  await findByCode(other, second);
  await expect(other.getByText(/vault key was replaced on .*out of date/)).toBeVisible();
  await enterPassphrase(other);
  await expect(row(other, 'Larkmail')).toBeVisible();
});
