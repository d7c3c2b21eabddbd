import AxeBuilder from '@axe-core/playwright';
import { URI } from 'otpauth';
import {
  addLink,
  button,
  createVault,
  field,
  PASSPHRASE,
  row,
  rows,
  shownCode,
  unlock,
} from './support/app.ts';
import { expect, test } from './support/fixtures.ts';
import { importLinks, REALISTIC_LINKS } from './support/realistic-accounts.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const STEP_START = 1_800_000_000_000;
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const codeOf = (link, timestamp) => URI.parse(link).generate({ timestamp });
const issuers = (page) => rows(page).locator('.account-issuer, .names > :first-child');

test('by keyboard alone: unlock, search, move, copy, list the keys and lock @main', async ({
  page,
}) => {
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

  await keyboard.type('gogle');
  await expect(page.getByRole('searchbox')).toHaveValue('gogle');
  await expect(issuers(page)).toHaveText(['Google', 'Google']);
  await expect(page.getByText('No exact match')).toBeInViewport();

  // The Enter that confirms an input method's text copies nothing, as Chromium and as Safari send it.
  for (const composing of [{ isComposing: true }, { keyCode: 229 }])
    await page.getByRole('searchbox').dispatchEvent('keydown', { key: 'Enter', ...composing });
  await keyboard.type(' work');
  await expect(page.getByRole('searchbox')).toHaveValue('gogle work');
  expect(await clipboard(page)).toBe(code);

  await keyboard.press('Escape');
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await keyboard.press(key);
  await expect.poll(() => clipboard(page)).toBe(codeOf(REALISTIC_LINKS[1], STEP_START));
  await keyboard.press('End');
  const last = page.locator('[aria-posinset="60"] button').first();
  await expect(last).toBeFocused();
  await expect(last).toBeInViewport();
  const pencil = (position) => page.locator(`[aria-posinset="${position}"] .account-edit`);
  await page.mouse.move(0, 0);
  await expect(pencil(60)).toHaveCSS('opacity', '1');
  await expect(pencil(59)).toHaveCSS('opacity', '0');

  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.locator('[aria-posinset="1"]')).toBeInViewport();
  await expect(page.locator('[aria-posinset="59"]')).toHaveCount(0);
  await expect(last).toBeFocused();

  await keyboard.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Copy next code' })).toBeFocused();
  await keyboard.press('Escape');
  await expect(last).toBeFocused();

  await keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await keyboard.press('Escape');
  await expect(last).toBeFocused();
  await keyboard.press('/');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('a row’s menu, the last two seconds, and the order by recent use @main', async ({ page }) => {
  await page.clock.setFixedTime(STEP_START + 27_000);
  await createVault(page);
  await expect(button(page, 'Import from another app')).toBeVisible();
  await importLinks(page, REALISTIC_LINKS.slice(2, 6));
  const choose = async (issuer, name) => {
    await row(page, issuer).click({ button: 'right' });
    await page.getByRole('menuitem', { name, exact: true }).click();
  };

  await row(page, 'PayPal').locator('.code').click();
  await expect.poll(() => clipboard(page)).toBe(codeOf(REALISTIC_LINKS[3], STEP_START));
  await page.clock.setFixedTime(STEP_START + 28_000);
  await row(page, 'PayPal').locator('.code').click();
  await expect(row(page, 'PayPal')).toContainText('Next code copied');
  await expect.poll(() => clipboard(page)).toBe(codeOf(REALISTIC_LINKS[3], STEP_START + 30_000));
  await page.clock.setFixedTime(STEP_START + 30_000);
  await choose('Stripe', 'Copy next code');
  await expect.poll(() => clipboard(page)).toBe(codeOf(REALISTIC_LINKS[5], STEP_START + 60_000));

  await row(page, 'Proton').click({ button: 'right' });
  const axe = new AxeBuilder({ page }).include('.popup-menu').setLegacyMode();
  expect((await axe.analyze()).violations).toEqual([]);
  await page.keyboard.press('Escape');

  await choose('Proton', 'Pin');
  await expect(issuers(page)).toHaveText(['Proton', 'Cloudflare', 'PayPal', 'Stripe']);
  await choose('PayPal', 'Delete');
  await expect(rows(page)).toHaveCount(3);
  await button(page, 'Undo').click();
  await choose('PayPal', 'Show QR code');
  await expect(field(page, 'Passphrase')).toBeVisible();
  await button(page, 'Close').click();
  await choose('PayPal', 'Edit');
  await expect(field(page, 'Note')).toBeVisible();
  await button(page, 'Close').click();

  await button(page, 'Select and arrange').click();
  await field(page, 'Order').selectOption({ label: 'Recently used' });
  await expect(issuers(page)).toHaveText(['Proton', 'Stripe', 'PayPal', 'Cloudflare']);
});

test('the window on top ticks and copies while the tab is hidden, and closes on locking', async ({
  page,
  context,
}) => {
  await page.clock.setFixedTime(STEP_START);
  await createVault(page);
  await importLinks(page, REALISTIC_LINKS.slice(2, 6));
  const opening = context.waitForEvent('page');
  await button(page, 'Keep codes on top').click();
  const small = await opening;
  await expect(rows(small)).toHaveCount(4);
  await expect(small.locator('.shared-countdown')).toHaveText('30');
  await expect(small.locator('.account-press').first()).toHaveCSS('display', 'grid');
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect(row(page, 'PayPal').locator('.code')).toHaveText('••• •••');

  // Two spells of four minutes outlast the auto-lock, unless the click between them counts.
  for (const time of [STEP_START + 240_000, STEP_START + 480_000]) {
    await page.clock.setFixedTime(time);
    const code = codeOf(REALISTIC_LINKS[3], time);
    await expect.poll(() => shownCode(row(small, 'PayPal'))).toBe(code);
    await row(small, 'PayPal').locator('.code').click();
    await expect.poll(() => clipboard(page)).toBe(code);
  }
  await small.keyboard.type('strpe');
  await expect(issuers(small)).toHaveText(['Stripe']);
  await small.keyboard.press('Enter');
  await expect.poll(() => clipboard(page)).toBe(codeOf(REALISTIC_LINKS[5], STEP_START + 480_000));

  await page.clock.setFixedTime(STEP_START + 900_000).catch((error) => {
    // The small window may close while its clock is being set.
    if (!small.isClosed()) throw error;
  });
  await expect.poll(() => small.isClosed()).toBe(true);
  await expect(button(page, 'Unlock')).toBeVisible();
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test('a new account shows clear of the bars, and a long press opens its menu', async ({
    page,
  }) => {
    await createVault(page);
    await importLinks(page, REALISTIC_LINKS);
    for (const issuer of ['Zzyzx', 'Linode']) {
      await addLink(
        page,
        `otpauth://totp/${issuer}:me?secret=${issuer.toUpperCase().padEnd(16, 'A')}`,
      );
      // Going back in the history is what could put the scroll back.
      await page.waitForFunction(() => history.state === null);
      await expect(row(page, issuer)).toBeInViewport({ ratio: 1 });
      const box = await row(page, issuer).boundingBox();
      const bar = await page.locator('.top-bar').boundingBox();
      expect(box.y).toBeGreaterThan(bar.height);
      expect(box.y + box.height).toBeLessThan((await page.locator('.thumb-bar').boundingBox()).y);
    }

    const devtools = await page.context().newCDPSession(page);
    const { x, y } = await row(page, 'Linode').locator('.code').boundingBox();
    await devtools.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x, y }],
    });
    await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(page.getByRole('menuitem')).toHaveCount(7);
    await page.touchscreen.tap(340, 120);
    await expect(page.getByRole('menu')).toBeHidden();
    await expect(page.getByText('copied')).toHaveCount(0);

    await importLinks(page, [
      `otpauth://totp/Zulip:me?secret=${'ZULIP'.padEnd(16, 'A')}`,
      'otpauth://totp/Keyless',
    ]);
    await expect(row(page, 'Zulip')).toBeInViewport({ ratio: 1 });

    // Styles that only a sheet had loaded are gone after a reload.
    await page.reload();
    await unlock(page);
    await button(page, 'Select and arrange').click();
    await expect(page.locator('.icon-and-names').first()).toHaveCSS('display', 'flex');
  });

  test('copy the next code, filter, arrange, tag, trash and hide @main', async ({ page }) => {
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
    const top = (await row(page, 'Cloudflare').boundingBox()).y;
    await touch('touchStart', 'Stripe');
    await touch('touchMove', 'Cloudflare');
    await expect.poll(async () => (await row(page, 'Stripe').boundingBox()).y).toBeCloseTo(top, -1);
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
    await button(page, 'Appearance').tap();
    await page.getByRole('switch', { name: 'Hide codes until tapped' }).tap();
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
