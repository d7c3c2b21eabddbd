import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import type { Page } from 'puppeteer-core';
import { EXTENSION_FOLDER } from '../../scripts/support/site-folder.ts';
import { keyFor } from '../support/app.ts';
import { startSite } from '../support/site.ts';
import { KETTLE, LARKMAIL } from '../support/sync-flow.ts';
import { button, field, PATIENTLY, text, userOf } from './engine-user.ts';
import { firefoxTab, launchFirefox } from './engines.ts';

const COUNTER = `otpauth://hotp/Tally:ida?secret=${keyFor('Tally')}&counter=0`;
const TALLY = '//li[contains(., "Tally")]';

/** The index of the site's one place, which changes when an upload is complete. */
function indexIn(folder: string): string {
  const path = readdirSync(folder, { recursive: true }).find((one) => one.endsWith('/index'));
  return readFileSync(join(folder, path), 'utf8');
}

// biome-ignore lint/correctness/noEmptyPattern: Playwright requires this form.
test('Firefox: the extension joins the web app, keeps in step, shows codes and locks', async ({}, testInfo) => {
  test.setTimeout(240_000);
  const site = await startSite({ storage: {} });
  await using _site = { [Symbol.asyncDispose]: site.remove };
  await using firefox = await launchFirefox();
  const { browser } = firefox;

  const look = async (page: Page, screen: string) =>
    writeFileSync(testInfo.outputPath(`${screen}.png`), await page.screenshot());

  async function pageAt(name: string): Promise<Page> {
    let found: Page;
    await expect(async () => {
      for (const page of await browser.pages())
        if (await page.evaluate(`location.pathname === '/${name}'`)) found = page;
      expect(found).toBeDefined();
    }).toPass({ ...PATIENTLY, timeout: 15000 });
    return found;
  }

  const web = await browser.newPage();
  const inWeb = userOf(firefoxTab(web));
  await web.goto(site.url);
  await inWeb.createsVault();
  await inWeb.presses('Add account');
  await inWeb.types('Link or setup key', COUNTER);
  await inWeb.presses('Add', 'Done', 'Settings', 'Backup and devices', 'Add a device');
  await inWeb.presses('Connect the browser extension', 'This site');
  await inWeb.proves('Continue');
  await inWeb.keepsCode();
  await inWeb.sees(text('Up to date'));
  await inWeb.presses('Show the connection code');
  await inWeb.proves('Continue');
  await inWeb.presses('Copy');
  await inWeb.sees(button('Copied'));
  await inWeb.presses('Close');

  await browser.installExtension(join(EXTENSION_FOLDER, 'firefox'));
  const options = await pageAt('options.html');
  const inOptions = userOf(firefoxTab(options));
  await inOptions.sees(field('Connection code'));
  await options.keyboard.down('Control');
  await options.keyboard.press('v');
  await options.keyboard.up('Control');
  await look(options, '1-join');
  await inOptions.proves('Connect');
  await inOptions.sees(TALLY);
  await inOptions.adds(LARKMAIL);
  await inOptions.presses('Done', 'Settings', 'Backup and devices', 'Automatic backup');
  await inOptions.sees(text('Up to date'));
  await inOptions.presses('Close');

  await web.bringToFront();
  await inWeb.readsCodeOf(LARKMAIL);
  await inWeb.adds(KETTLE);
  await inWeb.presses('Done', 'Settings', 'Backup and devices', 'Automatic backup');
  await inWeb.sees(text('Up to date'));

  // A driver cannot reach into the toolbar's panel, so the pop-up's page opens in a tab.
  await options.evaluate('void chrome.tabs.create({ url: "popup.html" })');
  const popup = await pageAt('popup.html');
  const inPopup = userOf(firefoxTab(popup));
  await inPopup.readsCodeOf(KETTLE);
  await look(popup, '2-pop-up');

  await options.bringToFront();
  await inOptions.presses('Lock');
  await inPopup.sees(button('Unlock'));
  expect(await options.evaluate('chrome.storage.session.get()')).toEqual({});

  await popup.bringToFront();
  await inPopup.proves('Unlock');
  await inPopup.readsCodeOf(LARKMAIL);
  await options.bringToFront();
  await inOptions.readsCodeOf(LARKMAIL);

  // The alarm's work is the background script's, so this shows that it runs.
  await options.evaluate(`chrome.storage.session.set({ limitMs: 0 })
    .then(() => chrome.alarms.create('lock', { when: Date.now() + 100 }))`);
  await inOptions.sees(button('Unlock'));
  await options.close();

  // With the pop-up's own requests held, only the background can send the spent counter.
  await popup.bringToFront();
  await inPopup.proves('Unlock');
  const tally = await inPopup.sees(`${TALLY}//button`);
  await popup.evaluate('void (window.fetch = () => new Promise(() => {}))');
  await inPopup.clicks(tally);
  await inPopup.sees(`${TALLY}[contains(., "No. 1")]`);
  const before = indexIn(site.folder);
  await popup.close();
  await expect.poll(() => indexIn(site.folder), PATIENTLY).not.toBe(before);
  await web.bringToFront();
  await inWeb.presses('Sync now');
  await inWeb.sees(text('Up to date'));
  await inWeb.presses('Close');
  await inWeb.misses('//dialog');
  await inWeb.clicks(`${TALLY}//button`);
  await inWeb.sees(`${TALLY}[contains(., "No. 2")]`);
});
