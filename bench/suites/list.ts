import type { Page } from '@playwright/test';
import { field } from '../../e2e/support/app.ts';
import { openVault, timeClick } from '../app-actions.ts';
import { compared, limited, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

const QUERIES = ['github', 'mira pay', 'o', 'societe 1'];
const PAUSE_MS = 60;

/** Types each query and takes it back, and times every key. */
async function typeQueries(page: Page): Promise<number[]> {
  const times: number[] = [];
  await page.bringToFront();
  await page.locator('input[type=search]').focus();
  const keys = QUERIES.flatMap((query) => [...query, ...Array(query.length).fill('Backspace')]);
  for (const key of keys) {
    await page.evaluate(() => window.probes.timeKey('.account'));
    await page.keyboard.press(key);
    times.push(await page.evaluate(() => window.probes.reading));
    await page.waitForTimeout(PAUSE_MS);
  }
  return times;
}

async function scrollAbout(page: Page): Promise<void> {
  await page.bringToFront();
  await page.mouse.move(180, 370);
  for (const pixels of [120, 600, 20_000, -3_000]) {
    for (let notch = 0; notch < 25; notch++) await page.mouse.wheel(0, pixels);
  }
  if ((await page.evaluate(() => scrollY)) === 0) throw new Error('The list did not scroll');
}

export async function search(stage: Stage): Promise<Row[]> {
  const [small, large] = [await openVault(stage, 100), await openVault(stage, 10_000)];
  const longTasks = await large.evaluateHandle(() => window.probes.watchLongTasks());
  const { ours, ...floor } = await interleave(3, {
    ours: () => typeQueries(large),
    '100 accounts': () => typeQueries(small),
  });
  await scrollAbout(large);
  const durations = await longTasks.evaluate((read) => read());
  const longest = durations.length > 0 ? `the longest: ${Math.max(...durations)} ms` : '';
  return [
    compared('A search keystroke to paint, 10,000 accounts', ours, floor, { atMost: 2 }),
    limited('Tasks over 50 ms, typing and scrolling', [durations.length], 0, '', longest),
  ];
}

async function renameFirst(page: Page): Promise<number> {
  await page.bringToFront();
  await page.locator('.account-side button').first().click();
  await field(page, 'Account name').fill(`renamed ${Date.now()}`);
  await page.locator('dialog button[type=submit]').scrollIntoViewIfNeeded();
  // Until the sheet has slid in.
  await page.waitForTimeout(400);
  return timeClick(page, 'dialog button[type=submit]', 'body:not(:has(dialog)) .toast');
}

export async function save(stage: Stage): Promise<Row[]> {
  const [small, large] = [await openVault(stage, 100), await openVault(stage, 10_000)];
  const { ours, ...floor } = await interleave(15, {
    ours: () => renameFirst(large),
    '100 accounts': () => renameFirst(small),
  });
  return [compared('Saving one edit, 10,000 accounts', ours, floor, { atMost: 2 })];
}
