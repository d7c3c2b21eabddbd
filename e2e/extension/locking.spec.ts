import type { Page } from '@playwright/test';
import { addLink, button, createVault, field, PASSPHRASE, press, unlock } from '../support/app.ts';
import { addAuthenticator } from '../support/authenticator.ts';
import { launchExtension, test } from '../support/extension.ts';
import { expect } from '../support/fixtures.ts';
import { readAllStorage } from '../support/storage.ts';
import { LARKMAIL } from '../support/sync-flow.ts';

const NEW_PASSPHRASE = 'plum ferry granite lantern';

async function expectOpen(...pages: Page[]) {
  for (const page of pages) await expect(page.getByText('Larkmail').first()).toBeVisible();
}

const kept = (page: Page) => page.evaluate(() => chrome.storage.session.get());

async function expectLocked(...pages: Page[]) {
  for (const page of pages) await expect(button(page, 'Unlock')).toBeVisible();
  await expect.poll(() => kept(pages[0])).toEqual({});
}

/** The pop-up's page in a tab, which stays open beside another page. */
async function popupTab(options: Page) {
  const page = await options.context().newPage();
  await page.goto(new URL('popup.html', options.url()).href);
  return page;
}

test('the pages unlock and lock together, and closing one locks nothing @main', async ({
  extension: { context, options, openPopup },
}) => {
  const [worker] = context.serviceWorkers();
  await createVault(options);
  await addLink(options, LARKMAIL);

  await test.step('the key is in memory only, and the passphrase nowhere', async () => {
    const { key } = await kept(options);
    expect(key.base64).toHaveLength(44);
    expect(JSON.stringify(await kept(options))).not.toContain(PASSPHRASE);
    expect(await readAllStorage(options)).not.toContain(key.base64);
    expect(await options.evaluate(() => chrome.storage.local.get())).toEqual({});
  });

  await test.step('a page opens with no lock screen, derivation or history entry', async () => {
    await options.addInitScript(() =>
      new MutationObserver(() => {
        window.sawLock ||= document.querySelector('[type=password]') !== null;
      }).observe(document, { childList: true, subtree: true }),
    );
    await options.reload();
    await expectOpen(options);
    expect(await options.evaluate(() => window.sawLock)).toBe(false);
    expect(options.workers()).toEqual([]);
    await press(options, 'Settings', 'History');
    await expect(options.getByRole('dialog').last()).toContainText('Larkmail');
    await expect(options.getByRole('dialog').last()).not.toContainText(/unlocked/i);
    await options.reload();
  });

  await test.step('the options page follows the real pop-up', async () => {
    const popup = await openPopup(options);
    await press(popup, 'Lock');
    await expectLocked(options);
    await popup.close();
    const again = await openPopup(options);
    await field(again, 'Passphrase').fill(PASSPHRASE);
    await press(again, 'Unlock');
    await expectOpen(again, options);
    await again.close();
  });

  const popup = await popupTab(options);
  await expectOpen(popup);

  await test.step('a replaced key is kept in place of the old', async () => {
    const { key } = await kept(options);
    await press(options, 'Settings', 'Change passphrase');
    await field(options, 'Current passphrase').fill(PASSPHRASE);
    for (const label of ['New passphrase', 'Confirm new passphrase'])
      await field(options, label).fill(NEW_PASSPHRASE);
    await options.getByRole('checkbox', { name: /replace the vault key/ }).check();
    await press(options, 'Save');
    await expect(options.getByText('Vault key replaced').first()).toBeVisible();
    expect((await kept(options)).key.base64).not.toBe(key.base64);
    await options.reload();
    await expectOpen(popup, options);
  });

  await test.step('a locked screen locks', async () => {
    await worker.evaluate(() => chrome.idle.onStateChanged.dispatch('locked'));
    await expectLocked(options, popup);
  });

  await test.step('Start over empties every page', async () => {
    await press(options, 'Forgot passphrase?', 'Start over');
    await field(options, 'Type ERASE to confirm').fill('ERASE');
    await press(options, 'Erase the vault');
    await expect(button(popup, 'Unlock')).toBeHidden();
    expect(await kept(options)).toEqual({});
  });
});

test('the auto-lock counts activity in any page, and needs none to be open', async ({
  extension: { context, options },
}) => {
  const [worker] = context.serviceWorkers();
  await createVault(options);
  await addLink(options, LARKMAIL);
  const address = options.url();
  await options.goto('about:blank');
  await worker.evaluate(async () => {
    const { limitMs } = await chrome.storage.session.get();
    // The first alarm finds a little time left, and has to set the next.
    await chrome.storage.session.set({ activeAt: Date.now() - limitMs + 1_500 });
    await chrome.alarms.create('lock', { when: Date.now() });
  });
  await expect.poll(() => worker.evaluate(() => chrome.storage.session.get())).toEqual({});

  await context.clock.install();
  await options.goto(address);
  await unlock(options);
  const popup = await popupTab(options);
  await expectOpen(popup);
  for (const page of [popup, options]) {
    await context.clock.fastForward('04:00');
    const now = await page.evaluate(() => Date.now());
    await page.keyboard.press('Shift');
    for (const each of [popup, options])
      await expect.poll(async () => (await kept(each)).activeAt).toBeGreaterThanOrEqual(now);
  }
  await context.clock.fastForward('04:00');
  await expectOpen(popup, options);
  await context.clock.fastForward('01:01');
  await expectLocked(options, popup);
});

// biome-ignore lint/correctness/noEmptyPattern: Playwright requires this form.
test('the fingerprint unlocks, and closing the browser locks', async ({}, testInfo) => {
  const profile = testInfo.outputPath('profile');
  const first = await launchExtension(profile);
  const { options } = first;
  const address = options.url();
  await createVault(options);
  await addLink(options, LARKMAIL);
  await addAuthenticator(options);
  await press(options, 'Settings', 'Fingerprint or face');
  await field(options, 'Passphrase').fill(PASSPHRASE);
  await press(options, 'Turn on');
  await expect(options.getByText('Fingerprint or face unlock is on')).toBeVisible();
  await options.reload();
  await press(options, 'Lock');
  await expectLocked(options);
  // The simulated sensor belongs to this tab. The pop-up's page asks for it by itself.
  await options.goto(new URL('popup.html', address).href);
  await expectOpen(options);
  await first.context.close();

  const second = await launchExtension(profile);
  await expectLocked(second.options);
  await second.context.close();
});
