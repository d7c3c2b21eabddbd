import { SITE_FOLDER } from '../../scripts/support/site-folder.ts';
import { addLink, button, createVault, expectCurrentCode, row, unlock } from '../support/app.ts';
import { buildSiteIn, releasedCheckout } from '../support/builds.ts';
import { expect } from '../support/fixtures.ts';
import { test as base, expectHostErrors, FAULTS, install, returnToApp } from '../support/host.ts';
import { LARKMAIL } from '../support/sync-flow.ts';

// This build, deployed over a real build of the released commit.

const test = base.extend<object, { released }>({
  released: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern
    async ({}, use) => {
      const { root, remove } = releasedCheckout();
      await use(buildSiteIn(root));
      remove();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

test.beforeEach(({ watchdog }) => expectHostErrors(watchdog));

/** Resolves to the state in which the update's worker ends its install. */
const checkForUpdate = (page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update().catch(() => ({}));
    if (!installing) return 'not fetched';
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state;
  });

async function expectTodaysOffline(page, site) {
  await site.stop();
  await page.reload();
  await unlock(page);
  await expectCurrentCode(row(page, 'Larkmail'), LARKMAIL);
  await button(page, 'Settings').click();
  await expect(button(page, 'History')).toBeVisible();
}

async function withAccount(page) {
  await install(page);
  await createVault(page);
  await addLink(page, LARKMAIL);
}

test('the released app outlasts every fault of the host, and then updates', async ({
  page,
  site,
  released,
}) => {
  test.slow();
  site.root = released;
  await withAccount(page);
  site.deploy(SITE_FOLDER);
  for (const [name, fault] of Object.entries(FAULTS)) {
    // Files that passed their check are kept, so each fault has to meet a cache without them.
    await page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      for (const request of await cache.keys())
        if (/=[0-9a-f]{64}$/.test(request.url)) await cache.delete(request);
    });
    site.fault = fault;
    expect(await checkForUpdate(page), name).toMatch(/redundant|not fetched/);
  }
  await expect(button(page, 'Update')).toHaveCount(0);
  site.fault = undefined;
  await returnToApp(page);
  const reloaded = page.waitForEvent('load', { timeout: 60_000 });
  await button(page, 'Update').click();
  await reloaded;
  await expectTodaysOffline(page, site);
});

for (const name of ['answers a script with its page', 'serves the previous page']) {
  test(`a browser that the released app bricked, when its host ${name}, recovers`, async ({
    page,
    site,
    released,
    next,
  }) => {
    site.root = released;
    await createVault(page);
    await addLink(page, LARKMAIL);
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).unregister();
      for (const cache of await caches.keys()) await caches.delete(cache);
    });
    await page.goto('about:blank');
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    Object.assign(site, { earlier: next, fault: FAULTS[name] });
    await page.goto('./icon.svg');
    await page.evaluate(() =>
      navigator.serviceWorker
        .register('./service-worker.js')
        .then(() => navigator.serviceWorker.ready),
    );
    site.fault = undefined;
    await page.goto('./');
    await expect(page.getByRole('alert')).toContainText('could not start');

    // The user does no more than reload, as the notice says.
    site.deploy(SITE_FOLDER);
    await expect(async () => {
      await page.reload();
      await expect(button(page, 'Unlock')).toBeVisible({ timeout: 5_000 });
    }).toPass({ timeout: 60_000 });
    await expectTodaysOffline(page, site);
  });
}
