import { expect, type Locator, type Page } from '@playwright/test';
import { Secret, URI } from 'otpauth';

export const PASSPHRASE = 'correct horse battery staple';

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole('button', { name, exact: true });
export const field = (scope: Page | Locator, label: string) =>
  scope.getByLabel(label, { exact: true });
export const topSheet = (page: Page) => page.getByRole('dialog').last();
export const rows = (page: Page) =>
  page.getByRole('list', { name: 'Accounts' }).getByRole('listitem');
export const row = (page: Page, text: string) => rows(page).filter({ hasText: text });

/** Earlier releases have no welcome, and a waiting file skips it. */
async function getStarted(page: Page) {
  const start = button(page, 'Get started');
  await start.or(button(page, 'Create vault')).waitFor();
  if (await start.isVisible()) await start.click();
}

/** Opens the app first, unless the page is already on it. */
export async function createVault(page: Page, passphrase = PASSPHRASE) {
  if (page.url() === 'about:blank') await page.goto('./');
  await getStarted(page);
  await field(page, 'Passphrase').fill(passphrase);
  await field(page, 'Confirm passphrase').fill(passphrase);
  await button(page, 'Create vault').click();
  await expect(button(page, 'Add account')).toBeVisible({ timeout: 20_000 });
}

export async function unlock(page: Page, passphrase = PASSPHRASE) {
  await field(page, 'Passphrase').fill(passphrase);
  await button(page, 'Unlock').click();
  await expect(button(page, 'Add account')).toBeVisible({ timeout: 20_000 });
}

/** Until the service worker has stored every file, and serves this page. */
export const untilOfflineReady = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

/** A key of its own for each name, since the app asks about a key that it already has. */
export const keyFor = (name: string) =>
  Secret.fromHex(Buffer.from(name.padEnd(20, '.')).toString('hex', 0, 20)).base32;

export const finishingCard = (page: Page) => page.locator('.finishing-card');

/** Leaves the finishing card open. */
async function enterLink(page: Page, link: string) {
  await button(page, 'Add account').click();
  await field(page, 'Link or setup key').fill(link);
  await button(page, 'Add').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

export async function addLink(page: Page, link: string) {
  await enterLink(page, link);
  // The card is there before the sheet closes. A duplicate has none, and nor have earlier releases.
  const card = finishingCard(page);
  if ((await card.count()) === 0) return;
  await button(card, 'Done').click();
  await expect(card).toBeHidden();
}

/** The code on a row, without its grouping. */
export const shownCode = async (item: Locator) =>
  (await item.locator('.code').innerText()).replace(/\s/g, '');

/** Waits until the row shows what an independent implementation computes for the page's clock. */
export async function expectCurrentCode(item: Locator, link: string) {
  await expect(async () => {
    const timestamp = await item.page().evaluate(() => Date.now());
    expect(await shownCode(item)).toBe(URI.parse(link).generate({ timestamp }));
  }).toPass({ timeout: 10_000 });
}

/** Presses each button in turn. Where sheets are stacked, the one on top has the last of a name. */
export async function press(page: Page, ...names: string[]) {
  for (const name of names) await button(page, name).last().click();
}
