// The passkey's prompt begins before the screens have loaded. These tests hold back one or the other.
import {
  addLink,
  button,
  createVault,
  expectCurrentCode,
  field,
  PASSPHRASE,
  row,
  unlock,
} from './support/app.ts';
import { addAuthenticator } from './support/authenticator.ts';
import { expect, test } from './support/fixtures.ts';
import { LARKMAIL } from './support/sync-flow.ts';

const FINGERPRINT = 'Use fingerprint or face';
const SCREENS = /assets\/screens-.*\.js/;

/** Each prompt stays open until `window.sensor` answers or refuses it, or the app ends it. */
function holdPrompts() {
  const get = navigator.credentials.get.bind(navigator.credentials);
  window.prompts = [];
  navigator.credentials.get = (options) =>
    new Promise((resolve, reject) => {
      const index = window.prompts.push('open') - 1;
      const close = (outcome) => {
        if (window.prompts[index] === 'open') window.prompts[index] = outcome;
      };
      options.signal.addEventListener('abort', () => {
        close('ended');
        reject(options.signal.reason);
      });
      window.sensor = {
        async answer() {
          resolve(await get(options));
          close('answered');
        },
        refuse() {
          reject(new DOMException('', 'NotAllowedError'));
          close('refused');
        },
      };
    });
}

const expectPrompts = (page, ...outcomes) =>
  expect.poll(() => page.evaluate(() => window.prompts)).toEqual(outcomes);
const answer = (page) => page.evaluate(() => window.sensor.answer());
const expectCodes = (page) => expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);

async function expectQuietLockScreen(page) {
  await expect(button(page, FINGERPRINT)).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByRole('alert')).toHaveCount(0);
}

/** Gives what lets the screens' script through. */
async function launchWithoutScreens(page, address = './') {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(SCREENS, (route) => released.then(() => route.continue()), { times: 1 });
  await page.goto(address, { waitUntil: 'commit' });
  await expect(page.locator('#start-failure')).toHaveAttribute('data-loading');
  return release;
}

test.beforeEach(async ({ page }) => {
  await addAuthenticator(page);
  await createVault(page);
  await button(page, FINGERPRINT).click();
  await addLink(page, LARKMAIL);
  await page.addInitScript(holdPrompts);
});

test('an answer that comes before the screens opens the vault, and a refusal stays quiet @main', async ({
  page,
}) => {
  let release = await launchWithoutScreens(page, './?open=search');
  await answer(page);
  release();
  await expectCodes(page);
  await expect(page.getByRole('searchbox')).toBeFocused();
  await button(page, 'Lock').click();
  await expectQuietLockScreen(page);
  await expectPrompts(page, 'answered');

  release = await launchWithoutScreens(page);
  await page.evaluate(() => window.sensor.refuse());
  release();
  await expectQuietLockScreen(page);
  await expectPrompts(page, 'refused');
  await button(page, FINGERPRINT).click();
  await expectPrompts(page, 'refused', 'open');
  await answer(page);
  await expectCodes(page);
});

test('the passphrase, or Forgot, ends the prompt of a launch', async ({ page }) => {
  await page.reload();
  await expect(button(page, FINGERPRINT)).toHaveAttribute('aria-busy', 'true');
  await unlock(page);
  await expectPrompts(page, 'ended');

  await page.reload();
  await page.getByRole('button', { name: /^Forgot/ }).click();
  await expectPrompts(page, 'ended');
});

test('a hidden launch prompts only on return', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(document, 'hidden', { value: true, configurable: true }),
  );
  await page.reload();
  await expectQuietLockScreen(page);
  await expectPrompts(page);
  await page.evaluate(() => {
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expectPrompts(page, 'open');
  await answer(page);
  await expectCodes(page);
});

test('another tab ends the prompt by locking, or by removing the passkey', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.addInitScript(() => {
    navigator.credentials.get = async () => null;
  });
  await other.goto('./');
  await unlock(other);
  let release = await launchWithoutScreens(page);
  await answer(page);
  // A channel that is opened later hears a signal later.
  await page.evaluate(() => {
    window.heard = new Promise((resolve) => {
      new BroadcastChannel('tumbler').onmessage = ({ data }) => data === 'lock' && resolve();
    });
  });
  await button(other, 'Lock').click();
  await page.evaluate(() => window.heard);
  release();
  await expectQuietLockScreen(page);
  await expectPrompts(page, 'answered');

  release = await launchWithoutScreens(page);
  await unlock(other);
  for (const name of ['Settings', 'Fingerprint or face']) await button(other, name).click();
  await expectPrompts(page, 'open');
  await field(other, 'Passphrase').fill(PASSPHRASE);
  await button(other, 'Turn off').click();
  await expectPrompts(page, 'ended');
  release();
  await expect(button(page, 'Unlock')).toBeVisible();
  await expect(button(page, FINGERPRINT)).toBeHidden();
});

test('slow screens are no failure to start, and missing ones end the prompt and offer Repair', async ({
  page,
  watchdog,
}) => {
  const notice = page.getByRole('heading', { name: 'Tumbler could not start' });
  await page.clock.install();
  await page.addInitScript(() => {
    const { fetch } = window;
    window.fetch = (address, options) => {
      // The notice asks for its translations before it shows.
      window.hasGivenUp ||= String(address).endsWith('start-check.json');
      return fetch(address, options);
    };
  });
  const release = await launchWithoutScreens(page);
  await page.waitForFunction(() => document.readyState !== 'loading');
  // Whether the page counts as loaded by now depends on how soon storage answered.
  await page.evaluate(() => dispatchEvent(new Event('load')));
  await page.clock.runFor(20_000);
  expect(await page.evaluate(() => window.hasGivenUp)).toBeFalsy();
  release();
  await expect(button(page, FINGERPRINT)).toBeVisible();

  watchdog.expectError(/Failed to load/);
  await page.route(SCREENS, (route) => route.abort());
  await page.reload();
  await expect(notice).toBeVisible();
  await expectPrompts(page, 'ended');
  await page.unroute(SCREENS);
  await button(page, 'Repair').click();
  await expect(button(page, FINGERPRINT)).toBeVisible();
});
