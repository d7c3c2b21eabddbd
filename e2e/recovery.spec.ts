import { addAccount } from '../src/vault/accounts.ts';
import { replaceSlot } from '../src/vault/keys.ts';
import { recoveryCredential } from '../src/vault/recovery-code.ts';
import { backUp, cheapPassphrase, draft, newVault } from '../test/support/vault.ts';
import { RECOVERY_CODE } from '../test/vault/fixtures/version-1.ts';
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
import { expect, test } from './support/fixtures.ts';
import { FROZEN_BACKUP, readerOnDisk } from './support/reader.ts';

const LARKMAIL = 'otpauth://totp/Larkmail:ida?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const NEW_PASSPHRASE = 'plum ferry granite lantern';
const SHORT_CODE = RECOVERY_CODE.slice(1);

const codeOnScreen = (page) => page.getByRole('dialog').last().locator('.recovery-code');

async function showCode(page, ...path) {
  await press(page, ...path);
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Continue');
  return codeOnScreen(page).innerText();
}

async function confirmCode(page, code) {
  await press(page, 'I have kept it');
  await field(page, 'Last two groups of the code').fill(code.slice(-9));
  await press(page, 'Confirm');
  await expect(field(page, 'Last two groups of the code')).toBeHidden();
}

async function typeOnLockScreen(page, typed) {
  await page.reload();
  await field(page, 'Passphrase').fill(typed);
  await press(page, 'Unlock');
}

async function expectToWork(page, code) {
  await typeOnLockScreen(page, code);
  await expect(page.getByText('That’s your recovery code')).toBeVisible();
}

async function expectEnded(page, code) {
  await typeOnLockScreen(page, code);
  await expect(page.getByRole('alert')).toContainText('not the one for this vault');
}

async function chooseNewPassphrase(page) {
  await field(page, 'New passphrase').fill(NEW_PASSPHRASE);
  await field(page, 'Confirm new passphrase').fill(NEW_PASSPHRASE);
}

test('a code works from the moment it is shown, until another is confirmed', async ({ page }) => {
  test.slow();
  await page.clock.install();
  await createVault(page);
  await addLink(page, LARKMAIL);
  const safety = ['Settings', 'Backup and devices'];
  await press(page, ...safety, 'Protect your accounts', 'Continue');
  const first = await codeOnScreen(page).innerText();
  await page.clock.fastForward('06:00');
  await expect(button(page, 'Unlock')).toBeVisible();
  await expectToWork(page, first);

  await page.reload();
  await unlock(page);
  await press(page, ...safety);
  await expect(page.getByText('A new code was shown but not confirmed')).toBeVisible();
  await expect(button(page, 'Create a recovery code')).toHaveAccessibleDescription('Not confirmed');
  const second = await showCode(page, 'Create a recovery code');
  await expect(page.getByText('didn’t confirm will stop working')).toBeVisible();
  for (const goBack of [
    () => page.goBack(),
    () => page.keyboard.press('Escape'),
    () => press(page, 'Back'),
  ]) {
    await press(page, 'I have kept it');
    await expect(field(page, 'Last two groups of the code')).toBeVisible();
    await goBack();
    await expect(codeOnScreen(page)).toHaveText(second);
  }
  await confirmCode(page, second);
  await expect(button(page, 'Replace the recovery code')).toBeVisible();
  await expect(page.getByText('not confirmed')).toBeHidden();
  await expectEnded(page, first);
  await expectToWork(page, second);
});

test('using a code does not end it, on the lock screen or under Forgot passphrase', async ({
  page,
}) => {
  test.slow();
  await createVault(page);
  const code = await showCode(page, 'Settings', 'Backup and devices', 'Create a recovery code');
  await confirmCode(page, code);
  await typeOnLockScreen(page, code.slice(1));
  await expect(page.getByRole('alert')).toContainText('this one has 31');
  await expectToWork(page, code);
  await expect(field(page, 'Passphrase')).toHaveValue('');
  await chooseNewPassphrase(page);
  await press(page, 'Set new passphrase');
  await expect(page.getByText('your recovery code still works')).toBeVisible();

  await press(page, 'Not now', 'Lock', 'Forgot passphrase?', 'Use the recovery code');
  await field(page, 'Recovery code').fill(code);
  await chooseNewPassphrase(page);
  await press(page, 'Set new passphrase', 'Replace the recovery code');
  const successor = await codeOnScreen(page).innerText();
  for (const either of [code, successor]) await expectToWork(page, either);
  await page.reload();
  await unlock(page, NEW_PASSPHRASE);
});

test('Restore names a mistyped code, and leaves the right one working', async ({ page }) => {
  const { vault } = await newVault();
  await addAccount(vault, draft());
  await replaceSlot(vault, cheapPassphrase(), recoveryCredential(RECOVERY_CODE));
  await page.goto('./');
  await press(page, 'Restore');
  await field(page, 'Choose file').setInputFiles({
    name: 'backup.json',
    mimeType: 'application/json',
    buffer: Buffer.from(await backUp(vault)),
  });
  await field(page, 'Passphrase').fill(SHORT_CODE);
  await press(page, 'Restore');
  await expect(page.getByRole('alert')).toContainText('A recovery code has 32 characters');
  await field(page, 'Passphrase').fill(RECOVERY_CODE);
  await press(page, 'Restore');
  await field(page, 'Confirm passphrase').fill(NEW_PASSPHRASE);
  await field(page, 'Passphrase').fill(NEW_PASSPHRASE);
  await press(page, 'Restore', 'Not now');
  await expect(rows(page)).toHaveCount(1);
  await expectToWork(page, RECOVERY_CODE);
});

test('the reader names a mistyped code', async ({ browser }, testInfo) => {
  // It runs from disk, outside the site that the watchdog knows.
  const page = await browser.newPage();
  await page.goto(readerOnDisk(testInfo));
  await field(page, 'Choose file').setInputFiles(FROZEN_BACKUP);
  await field(page, 'Passphrase or recovery code').fill(SHORT_CODE);
  await press(page, 'Open');
  await expect(page.getByRole('alert')).toContainText('A recovery code has 32 characters');
  await page.close();
});

test('after a new vault key, the old code is said to be ended and the new one works', async ({
  page,
}) => {
  test.slow();
  await createVault(page);
  const old = await showCode(page, 'Settings', 'Backup and devices', 'Create a recovery code');
  await press(page, 'Back', 'Back', 'Change passphrase');
  await field(page, 'Current passphrase').fill(PASSPHRASE);
  await chooseNewPassphrase(page);
  await page.getByRole('checkbox', { name: /replace the vault key/ }).check();
  await press(page, 'Save', 'Continue');
  await expect(page.getByText('Your old recovery code no longer unlocks')).toBeVisible();
  const code = await codeOnScreen(page).innerText();
  await expectEnded(page, old);
  await expectToWork(page, code);
});

test('a passphrase that is spelt like a code unlocks', async ({ page }) => {
  await createVault(page, RECOVERY_CODE);
  await typeOnLockScreen(page, RECOVERY_CODE);
  await expect(button(page, 'Lock')).toBeVisible();
});

test('a shortened auto-lock fires over an empty list', async ({ page }) => {
  await page.clock.install();
  await createVault(page);
  await press(page, 'Settings');
  await field(page, 'Auto-lock').selectOption('30');
  await page.clock.fastForward(31_000);
  await expect(button(page, 'Unlock')).toBeVisible();
});

test('“password” is refused when the strength check cannot load', async ({
  page,
  context,
  watchdog,
}) => {
  watchdog.expectError(/adviser\.worker/);
  await context.route('**/adviser.worker-*.js', (route) => route.abort());
  await page.goto('./');
  await button(page, 'Get started').click();
  for (const label of ['Passphrase', 'Confirm passphrase'])
    await field(page, label).fill('password');
  await press(page, 'Create vault');
  await expect(page.getByRole('alert')).toContainText('The strength check didn’t load');
});

test('Start over forgets the backup and sync folders', async ({ page }) => {
  const databases = () =>
    page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name));
  await createVault(page);
  // A real handle can be stored only in a profile on disk, so a plain value stands in for it.
  await page.evaluate(async () => {
    for (const name of ['tumbler-folder', 'tumbler-sync-folder'])
      await new Promise((resolve) => {
        const request = indexedDB.open(name, 1);
        request.onupgradeneeded = () =>
          request.result.createObjectStore('handles').put('Backups', 'id');
        request.onsuccess = () => resolve(request.result.close());
      });
  });
  expect(await databases()).toHaveLength(3);
  await press(page, 'Lock', 'Forgot passphrase?', 'Start over');
  await field(page, 'Type ERASE to confirm').fill('ERASE');
  await press(page, 'Erase the vault');
  await expect(button(page, 'Get started')).toBeVisible();
  expect((await databases()).filter((name) => name !== 'tumbler')).toEqual([]);
});
