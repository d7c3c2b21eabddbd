import type { Page } from '@playwright/test';
import { button, field, PASSPHRASE, topSheet } from './app.ts';
import { expect, launchOptions } from './fixtures.ts';
import type { Storage } from './site.ts';
import { leaveSync } from './sync-flow.ts';
import { openSync } from './sync-forms.ts';
import { NAMED_SITE_ARGS } from './tls-proxy.ts';

/** For `test.use` at the top of a file: the site is the real server, with storage, behind HTTPS. */
export const withStorage = (storage: Storage = {}) => ({
  launchOptions: launchOptions(NAMED_SITE_ARGS),
  siteOptions: { storage },
});

/** Reads the code that is shown, and confirms it. */
export async function keepCode(page: Page): Promise<string> {
  const code = await page.getByRole('dialog').locator('.recovery-code').first().innerText();
  await button(page, 'I have kept it').click();
  await field(page, 'Last two groups of the code').fill(code.slice(-9));
  await button(page, 'Confirm').click();
  return code;
}

/** From the list of codes, and back to it. Resolves to the recovery code. */
export async function turnOnSiteBackup(page: Page): Promise<string> {
  await openSync(page);
  await button(page, 'This site').click();
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await button(page, 'Continue').click();
  const code = await keepCode(page);
  await expect(topSheet(page).getByText('Up to date')).toBeVisible();
  await leaveSync(page);
  return code;
}
