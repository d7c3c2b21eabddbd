import AxeBuilder from '@axe-core/playwright';
import { addLink, createVault, field, PASSPHRASE, press, row, unlock } from './support/app.ts';
import { addAuthenticator } from './support/authenticator.ts';
import { expect, test } from './support/fixtures.ts';
import { importLinks, REALISTIC_LINKS } from './support/realistic-accounts.ts';

const LARKMAIL = 'otpauth://totp/Larkmail:ida?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const NOT_FOR_GOOGLE = 'otpauth://totp/Kettle:leo?secret=JBSWY3DPEHPK3PXP&period=45';

const sheet = (page) => page.getByRole('dialog', { name: 'History' });
const entries = (page) => sheet(page).locator('.history-row');
const isolated = (name) => `\u2068${name}\u2069`;

async function passGate(page, ...names) {
  await press(page, ...names);
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Continue');
  await expect(field(page, 'Passphrase')).toBeHidden();
}

async function expectEntries(page, sentences) {
  await expect(entries(page)).toHaveCount(sentences.length);
  await expect(entries(page)).toContainText(sentences);
}

async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
      .setLegacyMode()
      .analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].target}`)).toEqual([]);
  }
  const body = sheet(page).locator('.sheet-body');
  expect(await body.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
}

test.use({ viewport: { width: 320, height: 740 }, reducedMotion: 'reduce' });

test('the history says where an account went, and forgets its name once it is erased', async ({
  page,
}) => {
  await page.clock.setFixedTime(new Date(2027, 2, 1, 9, 30));
  await createVault(page);
  await press(page, 'Settings', 'History');
  await expect(sheet(page)).toContainText('Nothing has happened yet');
  await expectAccessible(page);
  await press(page, 'Close');

  await importLinks(page, [LARKMAIL, ...REALISTIC_LINKS.slice(21, 60)]);
  await page.clock.setFixedTime(new Date(2027, 2, 2, 14, 5));
  await page.reload();
  await unlock(page);
  await page.getByRole('searchbox').fill('Larkmail');
  await row(page, 'Larkmail').getByRole('button', { name: /^Edit/ }).click();
  await press(page, 'Delete', 'Settings', 'History');
  await expect(sheet(page).getByRole('heading', { level: 3 })).toHaveText(['Today', 'Yesterday']);
  await expectEntries(page, [
    `${isolated('Larkmail')} was moved to the trash ida 2:05 PM · This device`,
    'Unlocked with the passphrase',
    '40 accounts were added 9:30 AM',
  ]);
  await entries(page).last().click();
  const listed = sheet(page).locator('.history-subjects > li');
  await expect(listed).toHaveCount(40);
  await expectAccessible(page);

  const search = field(page, 'Find an account');
  const place = await search.boundingBox();
  await search.fill('LARK');
  await expectEntries(page, ['was moved to the trash', '40 accounts were added']);
  await expect(listed).toHaveText(['Larkmail ida']);
  expect(await search.boundingBox()).toEqual(place);

  await press(page, 'Back', 'Trash', 'Empty trash', 'Erase for good');
  await expect(page.getByText('The trash is empty')).toBeVisible();
  await press(page, 'Back', 'History');
  await entries(page).last().click();
  await expect(listed.last()).toHaveText('Erased since: 1');
  await expect(entries(page).nth(1)).toContainText('An erased account was moved to the trash');
  await expect(sheet(page)).not.toContainText('Larkmail');
  await search.fill('Larkmail');
  await expect(sheet(page).getByRole('status')).toHaveText('Nothing found for that name.');
  await expect(sheet(page)).toContainText('An erased account loses its name');
  await expectEntries(page, ['An account was erased']);
});

test('keys count when they are shown, and a file when it is handed over', async ({ page }) => {
  await createVault(page);
  for (const link of [LARKMAIL, NOT_FOR_GOOGLE]) await addLink(page, link);
  await row(page, 'Kettle').getByRole('button', { name: /^Edit/ }).click();
  await press(page, 'Show QR code and key');
  await press(page, 'Back');
  await passGate(page, 'Show QR code and key');
  await press(page, 'Close');

  await press(page, 'Settings', 'Export accounts');
  for (const form of [
    ['Another app'],
    ['Google Authenticator', 'Export 1 account'],
    ['Printable sheet'],
  ]) {
    await passGate(page, ...form);
    await press(page, 'Back');
  }
  await passGate(page, 'Another app');
  await press(page, 'Download', 'Back');
  await passGate(page, 'Aegis');
  await field(page, 'Password for the file').fill('file password');
  await field(page, 'Confirm password').fill('file password');
  await press(page, 'Encrypt', 'Download', 'Back', 'Back', 'History');
  await expectEntries(page, [
    '2 accounts were exported to an encrypted Aegis file',
    '2 accounts were exported to an unencrypted file',
    '2 accounts were put on a printable sheet',
    `${isolated('Larkmail')} was shown as a QR code for Google Authenticator`,
    `The setup key was shown for ${isolated('Kettle')}`,
    `${isolated('Kettle')} was added`,
    `${isolated('Larkmail')} was added`,
  ]);
});

test('an unlock says which way in it took: passkey or recovery code', async ({ page }) => {
  await createVault(page);
  const sensor = await addAuthenticator(page);
  await press(page, 'Settings', 'Fingerprint or face');
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await press(page, 'Turn on');
  await expect(field(page, 'Passphrase')).toBeHidden();
  await press(page, 'Backup and devices');
  await passGate(page, 'Create a recovery code');
  const code = await page.locator('.recovery-code').first().innerText();
  await press(page, 'I have kept it');
  await field(page, 'Last two groups of the code').fill(code.replace(/\W/g, '').slice(-8));
  await press(page, 'Confirm');
  await expect(page.getByText('Recovery code saved')).toBeVisible();

  await page.reload();
  await press(page, 'Settings', 'History');
  await expect(entries(page).first()).toContainText('Unlocked with the passkey');
  await sensor.accept(false);
  await page.reload();
  await press(page, 'Forgot passphrase?', 'Use the recovery code');
  await field(page, 'Recovery code').fill(code);
  await field(page, 'New passphrase').fill('another long passphrase');
  await field(page, 'Confirm new passphrase').fill('another long passphrase');
  await press(page, 'Set new passphrase');
  await press(page, 'Not now', 'Settings', 'History');
  await expectEntries(page, [
    'The passphrase was changed',
    'Unlocked with the recovery code',
    'Unlocked with the passkey',
    'A recovery code was created',
    'A new recovery code was shown',
    'A passkey was set up',
  ]);
});
