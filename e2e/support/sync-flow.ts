import { addLink, button, createVault, expectCurrentCode, field, row, rows } from './app.ts';
import { expect } from './fixtures.ts';
import { chooseStore, fillConnection, openSync, restoreFromFolder } from './sync-forms.ts';

const link = (issuer, secret) => `otpauth://totp/${issuer}:ida?secret=${secret}`;
export const LARKMAIL = link('Larkmail', 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ');
export const KETTLE = link('Kettle', 'JBSWY3DPEHPK3PXP');

export async function leaveSync(page) {
  await button(page, 'Close').last().click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

/** Brings the page back to the foreground until `check` holds. */
export const onReturning = (page, check) =>
  expect(async () => {
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await check({ timeout: 1_000 });
  }).toPass({ timeout: 30_000 });

/** Two profiles and one empty folder: wrong details are told apart, then edits flow both ways. */
export async function syncTwoProfiles(
  first,
  second,
  connection,
  mistakes = [
    [{ password: 'wrong' }, 'refused the user name or password'],
    [{ address: `${connection.address}absent/` }, 'no such folder'],
  ],
) {
  await createVault(first);
  await addLink(first, LARKMAIL);
  await openSync(first);
  await chooseStore(first, connection);
  for (const [wrong, message] of mistakes) {
    await fillConnection(first, { ...connection, ...wrong });
    await button(first, 'Connect').click();
    await expect(first.getByRole('alert')).toContainText(message);
  }
  await fillConnection(first, connection);
  await button(first, 'Connect').click();
  await expect(first.getByText('Up to date')).toBeVisible();
  await leaveSync(first);
  await expect(first.getByText('t backed up')).toBeHidden();

  await restoreFromFolder(second, connection);
  await expectCurrentCode(row(second, 'Larkmail'), LARKMAIL);

  await addLink(second, KETTLE);
  for (const [page, label, text] of [
    [first, 'Service', 'Larkmail Pro'],
    [second, 'Account name', 'leo'],
  ]) {
    await row(page, 'Larkmail').getByRole('button', { name: /^Edit/ }).click();
    await field(page, label).fill(text);
    await button(page, 'Save').click();
  }
  for (const page of [first, second]) {
    await onReturning(page, (soon) =>
      expect(rows(page)).toHaveText([/Kettle/, /Larkmail Pro leo/], soon),
    );
  }
  await expectCurrentCode(row(first, 'Kettle'), KETTLE);
}
