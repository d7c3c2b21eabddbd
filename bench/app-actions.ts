import type { Page } from '@playwright/test';
import { PASSPHRASE } from '../e2e/support/app.ts';
import type { Stage } from './stage.ts';

/** A list in which every rendered row has its code. */
export const ALL_CODES = '.account-list:has(.code):not(:has(.covered))';
const KEY_INTERVAL_MS = 80;

/** Times a click until `selector` is painted. The driver keeps out of the page meanwhile. */
export async function timeClick(page: Page, target: string, selector: string): Promise<number> {
  const box = await page.locator(target).boundingBox();
  if (!box) throw new Error(`${target} is not on screen`);
  await page.evaluate((wanted) => window.probes.timeClick(wanted), selector);
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  return page.evaluate(() => window.probes.reading);
}

/** Types the passphrase as a quick typist would, and times the tap that follows. */
export async function typeAndUnlock(page: Page): Promise<number> {
  await page.locator('input[type=password]').focus();
  await page.keyboard.type(PASSPHRASE, { delay: KEY_INTERVAL_MS });
  return timeClick(page, 'button[type=submit]', ALL_CODES);
}

export async function openVault(stage: Stage, accounts: number): Promise<Page> {
  const page = await stage.visit(await stage.app(accounts));
  await typeAndUnlock(page);
  return page;
}
