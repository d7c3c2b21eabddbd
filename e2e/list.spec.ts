import { URI } from 'otpauth';
import { button, createVault, field, PASSPHRASE, row, rows, shownCode } from './support/app.ts';
import { expect, test } from './support/fixtures.ts';
import { importLinks, REALISTIC_LINKS } from './support/realistic-accounts.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const STEP_START = 1_800_000_000_000;
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const codeOf = (link, timestamp) => URI.parse(link).generate({ timestamp });
const issuers = (page) => rows(page).locator('.account-issuer, .names > :first-child');

test('by keyboard alone: unlock, search, move, copy, list the keys and lock', async ({ page }) => {
  await page.clock.setFixedTime(STEP_START);
  await createVault(page);
  await importLinks(page, REALISTIC_LINKS);
  const { keyboard } = page;
  await keyboard.press('Alt+l');
  await expect(field(page, 'Passphrase')).toBeFocused();
  await keyboard.type(PASSPHRASE);
  await keyboard.press('Enter');
  await expect(rows(page).first()).toHaveAttribute('aria-setsize', '60');
  expect(await rows(page).count()).toBeLessThan(60);

  await keyboard.type('work societe');
  await expect(issuers(page)).toHaveText(['Société Générale']);
  await keyboard.press('Enter');
  const code = codeOf(REALISTIC_LINKS[49], STEP_START);
  await expect.poll(() => clipboard(page)).toBe(code);
  await expect(page.getByRole('img', { name: [...code].join(' ') })).toBeVisible();

  await keyboard.press('Escape');
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await keyboard.press(key);
  await expect.poll(() => clipboard(page)).toBe(codeOf(REALISTIC_LINKS[1], STEP_START));
  await keyboard.press('End');
  const last = page.locator('[aria-posinset="60"] button').first();
  await expect(last).toBeFocused();
  await expect(last).toBeInViewport();

  await keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await keyboard.press('Escape');
  await expect(last).toBeFocused();
  await keyboard.press('/');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test('copy the next code, filter, arrange, tag, trash and hide', async ({ page }) => {
    test.slow();
    await page.clock.setFixedTime(STEP_START);
    await createVault(page);
    await importLinks(
      page,
      [2, 3, 4, 35].map((index) => REALISTIC_LINKS[index]),
    );
    const paypal = row(page, 'PayPal');
    const before = await paypal.locator('.code').boundingBox();
    await page.clock.setFixedTime(STEP_START + 26_000);
    await paypal.getByRole('button', { name: /^Next/ }).tap();
    await expect.poll(() => clipboard(page)).toBe(codeOf(REALISTIC_LINKS[3], STEP_START + 30_000));
    expect(await paypal.locator('.code').boundingBox()).toEqual(before);
    await page.clock.setFixedTime(STEP_START + 30_000);

    await button(page, 'Work').tap();
    await expect(issuers(page)).toHaveText(['Stripe']);
    await button(page, 'All').tap();
    await button(page, 'Select and arrange').tap();
    await field(page, 'Order').selectOption('use');
    await expect(issuers(page)).toHaveText(['PayPal', 'Cloudflare', 'Proton', 'Stripe']);
    await field(page, 'Order').selectOption('hand');
    await row(page, 'Proton').getByRole('button', { name: /up$/ }).tap();
    await expect(issuers(page)).toHaveText(['Cloudflare', 'Proton', 'PayPal', 'Stripe']);

    const devtools = await page.context().newCDPSession(page);
    const touch = async (type, name) => {
      const box = name && (await row(page, name).locator('.drag-handle').boundingBox());
      await devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: box ? [{ x: box.x + 20, y: box.y + 20 }] : [],
      });
    };
    await touch('touchStart', 'Stripe');
    await touch('touchMove', 'Cloudflare');
    // At rest before lifting: a flick would make the browser swallow the next tap.
    await page.waitForTimeout(200);
    await touch('touchEnd');
    await expect(issuers(page)).toHaveText(['Stripe', 'Cloudflare', 'Proton', 'PayPal']);

    for (const name of ['Proton', 'PayPal']) await row(page, name).getByRole('checkbox').tap();
    await button(page, 'Tag').tap();
    await field(page, 'New tags').fill('Money');
    await button(page, 'Save').tap();
    await button(page, 'Pin').tap();
    await expect(issuers(page)).toHaveText(['Proton', 'PayPal', 'Stripe', 'Cloudflare']);
    await button(page, 'Export').tap();
    await expect(page.getByText('Take your 2 accounts')).toBeVisible();
    await button(page, 'Close').tap();
    await button(page, 'Move to trash').tap();
    await expect(rows(page)).toHaveCount(2);
    await button(page, 'Undo').tap();
    await button(page, 'Done').tap();
    await button(page, 'Money').tap();
    await expect(issuers(page)).toHaveText(['Proton', 'PayPal']);

    await button(page, 'Settings').tap();
    await page.getByRole('checkbox', { name: 'Hide codes until tapped' }).tap();
    await field(page, 'Theme').selectOption('black');
    await button(page, 'Close').tap();
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
    await expect(paypal.locator('.code')).toHaveText('••• •••');

    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    });
    await row(page, 'Proton').locator('.code').tap();
    const code = codeOf(REALISTIC_LINKS[4], STEP_START + 30_000);
    await expect.poll(() => shownCode(row(page, 'Proton'))).toBe(code);
    await expect.poll(() => clipboard(page)).toBe(code);
  });
});
