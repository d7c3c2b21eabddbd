import { readFileSync } from 'node:fs';
import { URI } from 'otpauth';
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
  shownCode,
  topSheet,
  unlock,
} from './support/app.ts';
import { addAuthenticator } from './support/authenticator.ts';
import { expect, launchOptions, test } from './support/fixtures.ts';
import { wipeOrigin } from './support/storage.ts';

test.use({ serviceWorkers: 'allow' });

const LARKMAIL = 'otpauth://totp/Larkmail:ida?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const KETTLE = 'otpauth://totp/Kettle:leo?secret=JBSWY3DPEHPK3PXP&digits=8';
const NEW_PASSPHRASE = 'a brand new passphrase';

async function closeSheets(page) {
  await press(page, 'Close');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

async function chooseNewPassphrase(page, passphrase = NEW_PASSPHRASE) {
  await field(page, 'New passphrase').fill(passphrase);
  await field(page, 'Confirm new passphrase').fill(passphrase);
}

async function keepRecoveryCode(page) {
  const code = await topSheet(page).locator('.recovery-code').innerText();
  await press(page, 'I have kept it');
  await field(page, 'Last two groups of the code').fill(code.slice(-9).toLowerCase());
  await press(page, 'Confirm');
  await expect(page.getByText('Recovery code saved')).toBeVisible();
  return code;
}

async function createRecoveryCode(page) {
  await press(page, 'Settings', 'Backup and devices', 'Create a recovery code');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Continue');
  return keepRecoveryCode(page);
}

async function download(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  return file.path();
}

async function restore(page, path, typed) {
  await press(page, 'Restore');
  await field(page, 'Choose file').setInputFiles(path);
  await field(page, 'Passphrase').fill(typed);
  await press(page, 'Restore');
}

test('a backup outlives the origin: by passphrase, by recovery code, and merged in @main', async ({
  page,
  site,
}) => {
  test.slow();
  await createVault(page);
  for (const link of [LARKMAIL, KETTLE]) await addLink(page, link);
  await expect(page.getByText('2 accounts aren’t backed up')).toBeVisible();
  const code = await createRecoveryCode(page);
  await press(page, 'Make a backup');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Create backup');
  const path = await download(page);
  expect(readFileSync(path, 'utf8')).not.toMatch(/Larkmail|GEZDGNBV/);
  await press(page, 'Back');
  await expect(page.getByText('All your accounts are backed up')).toBeVisible();
  await press(page, 'Test a backup');
  await field(page, 'Choose file').setInputFiles(path);
  await field(page, 'Passphrase').fill(code);
  await press(page, 'Test');
  await expect(
    page.getByText(/holds 2 accounts.*Every account in your list is in it/),
  ).toBeVisible();

  await wipeOrigin(page, site);
  await restore(page, path, PASSPHRASE);
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
  await expectCurrentCode(row(page, 'Kettle'), KETTLE);

  await wipeOrigin(page, site);
  await restore(page, path, code.toLowerCase().replaceAll('0', 'o').replaceAll('-', ' '));
  await field(page, 'Confirm passphrase').fill(NEW_PASSPHRASE);
  await field(page, 'Passphrase').fill(NEW_PASSPHRASE);
  await press(page, 'Restore');
  await press(page, 'Replace the recovery code');
  expect(await keepRecoveryCode(page)).not.toBe(code);
  await page.reload();
  await unlock(page, NEW_PASSPHRASE);
  await expect(rows(page)).toHaveCount(2);

  await wipeOrigin(page, site);
  await createVault(page, NEW_PASSPHRASE);
  await addLink(page, KETTLE);
  await press(page, 'Add account');
  await field(page, 'Choose file').setInputFiles(path);
  await field(page, 'Password').fill(PASSPHRASE);
  await press(page, 'Open', 'Import 1 account');
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
});

test('a recovery code sets a new passphrase until it is replaced; without either, the user starts over @main', async ({
  page,
}) => {
  test.slow();
  await createVault(page);
  await addLink(page, LARKMAIL);
  const code = await createRecoveryCode(page);
  await page.reload();
  async function recover() {
    await press(page, 'Forgot passphrase?', 'Use the recovery code');
    await field(page, 'Recovery code').fill(code);
    await chooseNewPassphrase(page);
    await press(page, 'Set new passphrase');
  }
  await recover();
  await press(page, 'Replace the recovery code');
  await keepRecoveryCode(page);
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
  await press(page, 'Lock');
  await recover();
  await expect(page.getByRole('alert')).toContainText('not the one for this vault');

  await press(page, 'Back', 'Discard', 'Start over');
  const lockedVault = await download(page);
  await press(page, 'Erase the vault');
  await expect(page.getByRole('alert')).toContainText('Nothing was erased');
  await field(page, 'Type ERASE to confirm').fill('erase');
  await press(page, 'Erase the vault');
  await expect(button(page, 'Get started')).toBeVisible();
  await restore(page, lockedVault, NEW_PASSPHRASE);
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
});

test('a passkey unlocks, reminds of the passphrase, resets it, and ends with the vault key @main', async ({
  page,
}) => {
  test.slow();
  await createVault(page);
  await addLink(page, LARKMAIL);
  const withoutPrf = await addAuthenticator(page, false);
  await press(page, 'Settings', 'Fingerprint or face');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Turn on');
  await expect(page.getByRole('alert')).toContainText('can’t unlock Tumbler');
  await withoutPrf.remove();
  await addAuthenticator(page, true);
  await press(page, 'Turn on');
  await expect(page.getByText('Fingerprint or face unlock is on')).toBeVisible();

  await page.reload();
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await press(page, 'Lock');
  await page.clock.setSystemTime(Date.now() + 22 * 86_400_000);
  await press(page, 'Use fingerprint or face', 'I’ve forgotten it');
  await chooseNewPassphrase(page);
  await press(page, 'Set new passphrase');
  await expect(page.getByText('Passphrase changed')).toBeVisible();

  await press(page, 'Settings', 'Fingerprint or face');
  await press(page, 'Turn off');
  await expect(page.getByRole('alert')).toContainText('Type your passphrase');
  await press(page, 'Back');
  await press(page, 'Change passphrase');
  await field(page, 'Current passphrase').fill(NEW_PASSPHRASE);
  await chooseNewPassphrase(page, 'after the leak');
  await page.getByRole('checkbox', { name: /replace the vault key/ }).check();
  await press(page, 'Save');
  await expect(topSheet(page).getByText('Vault key replaced')).toBeVisible();
  await page.reload();
  await expect(button(page, 'Unlock')).toBeVisible();
  await expect(button(page, 'Use fingerprint or face')).toBeHidden();
  await unlock(page, 'after the leak');
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
});

test('a wrong clock is noticed and corrected, and the offset stays in view @main', async ({
  page,
}) => {
  await page.clock.install({ time: Date.now() - 300_000 });
  await createVault(page);
  await addLink(page, LARKMAIL);
  await expect(page.getByText('Your clock is 5 minutes behind')).toBeVisible();
  await press(page, 'Correct it');
  await expect
    .poll(async () => (await shownCode(row(page, 'Larkmail'))) === URI.parse(LARKMAIL).generate())
    .toBe(true);
  await page.getByRole('button', { name: /^Clock offset: \+(29|30)\d s/ }).click();
  await field(page, 'Offset in seconds').fill('0');
  await press(page, 'Save');
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
});

test('a chosen folder gets a backup after each change, and keeps the last ten', async ({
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
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('Backups', { create: true });
  });
  const files = () =>
    page.evaluate(async () => {
      const found = {};
      for await (const [name, handle] of await showDirectoryPicker())
        found[name] = await (await handle.getFile()).text();
      return found;
    });
  await createVault(page);
  await press(page, 'Settings', 'Backup and devices', 'Folder backups', 'Choose a folder');
  await expect(page.getByText(/Folder backups go to/)).toBeVisible();
  await closeSheets(page);
  const [first] = Object.keys(await files()).sort();
  const older = Array.from({ length: 9 }, (_, day) =>
    first.replace(/\d{4}-\d\d-\d\d-/, `2020-01-0${day + 1}-`),
  );
  await page.evaluate(
    async (names) => {
      for (const name of names)
        await (await showDirectoryPicker()).getFileHandle(name, { create: true });
    },
    [...older, 'letter.json'],
  );

  await addLink(page, LARKMAIL);
  await expect
    .poll(async () => Object.keys(await files().catch(() => ({}))).sort())
    .toEqual(['letter.json', ...older.slice(1), first, expect.any(String), 'tumbler-reader.html']);
  const newest = Object.entries(await files())
    .sort()
    .at(-2)[1];
  expect(JSON.parse(newest).records).toHaveLength(1);
  await expect(page.getByText('t backed up')).toBeHidden();
  await context.close();
});
