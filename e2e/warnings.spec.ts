import { readFileSync } from 'node:fs';
import { addAccount } from '../src/vault/accounts.ts';
import { makeBackup } from '../src/vault/backup.ts';
import { backUp, cheapPassphrase, draft, newVault, PASSPHRASE } from '../test/support/vault.ts';
import { LONG_PASSPHRASE, RECOVERY_CODE } from '../test/vault/fixtures/version-1.ts';
import { button, field, press, rows, topSheet, unlock } from './support/app.ts';
import { addAuthenticator } from './support/authenticator.ts';
import { expect, test } from './support/fixtures.ts';
import { frozenText, READER } from './support/reader.ts';

const NEW_PASSPHRASE = 'a brand new passphrase';
const DAMAGED = /backup you restored was damaged/;

const notices = (page) => page.locator('.notices');
const changed = (text, change) => JSON.stringify({ ...JSON.parse(text), ...change });
const lackingOne = (text) => changed(text, { records: JSON.parse(text).records.slice(1) });

const choose = (page, content, name = 'backup.json') =>
  field(page, 'Choose file').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });

async function restore(page, text, typed = PASSPHRASE) {
  await page.goto('./');
  await press(page, 'Restore');
  await choose(page, text);
  await field(page, 'Passphrase').fill(typed);
  await press(page, 'Restore');
}

async function changePassphrase(page, from, to, isLeaked = false) {
  await press(page, 'Settings', 'Change passphrase');
  await field(page, 'Current passphrase').fill(from);
  for (const label of ['New passphrase', 'Confirm new passphrase'])
    await field(page, label).fill(to);
  if (isLeaked) await page.getByRole('checkbox', { name: /replace the vault key/ }).check();
  await press(page, 'Save');
}

/** Two accounts in the list, and one in the trash. */
async function smallVault() {
  const { vault } = await newVault();
  await addAccount(vault, draft());
  await addAccount(vault, draft({ issuer: 'Kettle', secret: 'JBSWY3DPEHPK3PXP' }));
  await addAccount(vault, draft({ issuer: 'Old', secret: 'MFRGGZDFMZTWQ2LK', trashed: true }));
  return vault;
}

test('a damaged backup, restored by recovery code, warns before the offers and until it is read', async ({
  page,
}) => {
  await addAuthenticator(page);
  await restore(page, lackingOne(frozenText()), RECOVERY_CODE);
  await field(page, 'Confirm passphrase').fill(NEW_PASSPHRASE);
  await field(page, 'Passphrase').fill(NEW_PASSPHRASE);
  await press(page, 'Restore');
  await expect(topSheet(page).getByText(DAMAGED)).toBeInViewport();
  await press(page, 'Continue');
  await expect(button(topSheet(page), 'Use fingerprint or face')).toBeVisible();
  await button(topSheet(page), 'Not now').click();
  await expect(topSheet(page)).toContainText('recovery code');
  await page.reload();
  await unlock(page, NEW_PASSPHRASE);
  await expect(notices(page)).toContainText(DAMAGED);
  await press(page, 'Settings');
  await expect(topSheet(page)).toContainText('Needs attention');
  await press(page, 'Close', 'Lock');
  await unlock(page, NEW_PASSPHRASE);
  await press(page, 'Got it');
  await expect(notices(page)).toContainText('backed up');
});

test('after a locked copy is restored, the list, Settings and the sheet agree', async ({
  page,
}) => {
  await restore(page, changed(await backUp(await smallVault()), { manifest: undefined }));
  await expect(notices(page)).toContainText('has no seal');
  await press(page, 'Got it');
  await expect(notices(page)).toContainText('2 accounts aren’t backed up');
  await press(page, 'Settings');
  await expect(topSheet(page)).toContainText('2 not backed up');
  await press(page, 'Backup and devices');
  await expect(topSheet(page)).toContainText('2 accounts aren’t backed up');
});

test('a damaged backup says so in the preview of an import', async ({ page }) => {
  await restore(page, await backUp(await smallVault()));
  await press(page, 'Add account');
  await choose(page, lackingOne(frozenText()));
  await field(page, 'Password').fill(LONG_PASSPHRASE);
  await press(page, 'Open');
  await expect(topSheet(page).getByText(/damaged or changed/)).toBeInViewport();
});

test('a replaced vault key is said before the new code is offered, and after a reload', async ({
  page,
}) => {
  await restore(page, frozenText(), LONG_PASSPHRASE);
  await changePassphrase(page, LONG_PASSPHRASE, NEW_PASSPHRASE, true);
  await expect(topSheet(page).getByText('Vault key replaced')).toBeInViewport();
  await press(page, 'Continue');
  await expect(topSheet(page)).toContainText('recovery code');
  await page.reload();
  await unlock(page, NEW_PASSPHRASE);
  await expect(notices(page)).toContainText('Vault key replaced');
  await expect(button(notices(page), 'Protect')).toBeVisible();
});

test('“Not now” outlasts the same passphrase, but not a new one', async ({ page }) => {
  await restore(page, changed(await backUp(await smallVault()), { manifest: undefined }));
  await press(page, 'Got it', 'Not now');
  await changePassphrase(page, PASSPHRASE, PASSPHRASE);
  await expect(page.getByRole('alert')).toContainText('same passphrase');
  await page.reload();
  await unlock(page, PASSPHRASE);
  await expect(notices(page)).toBeEmpty();
  await changePassphrase(page, PASSPHRASE, NEW_PASSPHRASE);
  await expect(notices(page)).toContainText('2 accounts aren’t backed up');
});

test('counts leave out the trash, and a file’s own passphrase is not called a change', async ({
  page,
}) => {
  const vault = await smallVault();
  await restore(page, await backUp(vault));
  await expect(page.getByText('2 accounts restored')).toBeVisible();
  await expect(rows(page)).toHaveCount(2);
  await press(page, 'Settings', 'Backup and devices', 'Make a backup');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Create backup');
  await expect(topSheet(page)).toContainText('all 2 accounts');
  await press(page, 'Back', 'Test a backup');
  await choose(
    page,
    (await makeBackup(vault, 1, cheapPassphrase(), cheapPassphrase(NEW_PASSPHRASE))).text,
  );
  await field(page, 'Passphrase').fill(NEW_PASSPHRASE);
  await press(page, 'Test');
  await expect(topSheet(page)).toContainText(
    /holds 2 accounts.*usual passphrase won’t open this file/,
  );
});

test('Restore refuses whatever holds no account', async ({ page }) => {
  await restore(page, await backUp((await newVault()).vault));
  await expect(page.getByRole('alert')).toContainText('no account');
  for (const [name, content, reason] of [
    ['tumbler-reader.html', readFileSync(READER), 'Tumbler’s reader'],
    ['photo.png', await page.screenshot(), 'No QR code found'],
    ['bitwarden.json', '{"encrypted":false,"folders":[],"items":[]}', 'no two-factor accounts'],
    ['links.txt', 'otpauth://totp/a?secret=1\notpauth://totp/b?secret=1', /./],
  ]) {
    await page.reload();
    await press(page, 'Restore');
    await choose(page, content, name);
    await expect(page.getByRole('alert')).toContainText(reason, { timeout: 20_000 });
    await expect(page.getByRole('heading', { name: 'Restore your accounts' })).toBeVisible();
  }
});

test('Back and Escape go one step back in Restore, and keep the file', async ({ page }) => {
  await restore(page, frozenText(), RECOVERY_CODE);
  await expect(field(page, 'Confirm passphrase')).toBeVisible();
  await page.goBack();
  await expect(page.getByText('backup.json')).toBeVisible();
  await press(page, 'Back');
  for (const back of [() => page.keyboard.press('Escape'), () => press(page, 'Back')]) {
    await page.getByRole('button', { name: /sync/ }).click();
    await expect(button(page, 'Use my other device')).toBeHidden();
    await back();
    await expect(button(page, 'Use my other device')).toBeVisible();
  }
  // This host offers no storage.
  await expect(page.getByRole('button', { name: /passkey/ })).toHaveCount(0);
});
