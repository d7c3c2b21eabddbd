import {
  addLink,
  button,
  createVault,
  expectCurrentCode,
  field,
  PASSPHRASE,
  row,
  rows,
} from './support/app.ts';
import { expect, test } from './support/fixtures.ts';

const PLAIN = 'otpauth://totp/Larkmail:ida?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const UNUSUAL =
  'otpauth://totp/%3Cb%3EKettle:leo?secret=JBSWY3DPEHPK3PXP&period=45&algorithm=SHA512';

async function openForm(page, name) {
  await button(page, name).click();
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await button(page, 'Continue').click();
}

test('accounts leave as an Aegis file, as Google’s codes and on paper, and are read back', async ({
  page,
  newProfile,
}) => {
  await createVault(page);
  for (const link of [PLAIN, UNUSUAL]) await addLink(page, link);
  await button(page, 'Settings').click();
  await button(page, 'Export accounts').click();

  await openForm(page, 'Encrypted Aegis file');
  await field(page, 'Password for the file').fill('file password');
  await field(page, 'Confirm password').fill('file password');
  await button(page, 'Encrypt').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  await page.keyboard.press('Escape');

  await openForm(page, 'Google Authenticator QR codes');
  await expect(page.getByText('This is not encrypted')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Not carried in full (1)' })).toContainText(
    '<b>Kettle',
  );
  const buffer = await page.getByRole('img', { name: 'QR code 1 of 1' }).screenshot();
  await page.keyboard.press('Escape');

  await openForm(page, 'Printable sheet');
  await expect(button(page, 'Print')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('JBSW Y3DP EHPK 3PXP')).toBeVisible();
  await expect(button(page, 'Print')).toBeHidden();

  const other = await newProfile();
  await createVault(other);
  await button(other, 'Add account').click();
  await field(other, 'Choose file').setInputFiles({
    name: 'code.png',
    mimeType: 'image/png',
    buffer,
  });
  await expectCurrentCode(row(other, 'Larkmail'), PLAIN);
  await button(other, 'Add account').click();
  await field(other, 'Choose file').setInputFiles(await download.path());
  await field(other, 'Password').fill('file password');
  await button(other, 'Open').click();
  await button(other, 'Import 1 account').click();
  await expectCurrentCode(row(other, 'Kettle'), UNUSUAL);
  await expect(rows(other)).toHaveCount(2);
});
