import type { Page } from '@playwright/test';
import { createVault, field } from '../../e2e/support/app.ts';
import { importLinks } from '../../e2e/support/realistic-accounts.ts';
import { makeLinks } from '../accounts.ts';
import { openVault, timeClick, typeAndUnlock } from '../app-actions.ts';
import { compared, limited, noSlower, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

const QUERIES = ['github', 'mira pay', 'o', 'societe 1'];
const PAUSE_MS = 60;

/** Each call types the next query and takes it back, and gives the mean time of a key. */
function typist(page: Page): () => Promise<number> {
  let turn = 0;
  return async () => {
    const query = QUERIES[turn++ % QUERIES.length] ?? '';
    const keys = [...query, ...Array(query.length).fill('Backspace')];
    await page.bringToFront();
    await page.locator('input[type=search]').focus();
    let total = 0;
    for (const key of keys) {
      await page.evaluate(() => window.probes.timeKey('.account'));
      await page.keyboard.press(key);
      total += await page.evaluate(() => window.probes.reading);
      await page.waitForTimeout(PAUSE_MS);
    }
    return total / keys.length;
  };
}

async function openReleasedVault(stage: Stage, accounts: number): Promise<Page> {
  const page = await stage.visit(await stage.serve('second'));
  await createVault(page);
  await importLinks(page, makeLinks(accounts));
  await page.evaluate(() => navigator.serviceWorker.ready);
  // Today's vault is searched after a launch too.
  await page.reload();
  await typeAndUnlock(page);
  return page;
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
  const released = await openReleasedVault(stage, 10_000);
  const longTasks = await large.evaluateHandle(() => window.probes.watchLongTasks());
  const { ours, second, ...floor } = await interleave(3 * QUERIES.length, {
    ours: typist(large),
    second: typist(released),
    '100 accounts': typist(small),
  });
  await scrollAbout(large);
  const durations = await longTasks.evaluate((read) => read());
  const longest = durations.length > 0 ? `the longest: ${Math.max(...durations)} ms` : '';
  return [
    noSlower('Search in 10,000 accounts, a key to paint', ours, '0404f62', second),
    compared('The same, beside a short list', ours, floor, { atMost: 2 }),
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
  const { ours, ...floor } = await interleave(9, {
    ours: () => renameFirst(large),
    '100 accounts': () => renameFirst(small),
  });
  return [compared('Saving one edit, 10,000 accounts', ours, floor, { atMost: 2 })];
}
