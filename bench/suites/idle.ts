import type { CDPSession } from '@playwright/test';
import { typeAndUnlock } from '../app-actions.ts';
import { limited, type Row } from '../report.ts';
import type { Stage } from '../stage.ts';

const PERIOD_MS = 30_000;
/** Into a period: the roll-over, and the next code's appearance. */
const CHANGES_AT_MS = [0, 23_000];
const CHANGE_LASTS_MS = 500;
const HIDDEN_MS = 5_000;

async function busyMs(devTools: CDPSession): Promise<number> {
  const { metrics } = await devTools.send('Performance.getMetrics');
  return (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN) * 1000;
}

const isDue = (unixMs: number): boolean =>
  CHANGES_AT_MS.some((at) => (unixMs - at) % PERIOD_MS < CHANGE_LASTS_MS);

export async function idle(stage: Stage): Promise<Row[]> {
  const page = await stage.visit(await stage.app(10_000));
  await page.evaluate(() => window.probes.countTimers());
  await typeAndUnlock(page);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable');
  await page.waitForTimeout(3_000);

  const since = Date.now();
  const before = await busyMs(devTools);
  await page.waitForTimeout(PERIOD_MS);
  const share = (((await busyMs(devTools)) - before) / PERIOD_MS) * 100;
  const commits = (await page.evaluate(() => window.probes.commits)).filter((at) => at > since);

  await page.evaluate(() => window.probes.pretendHidden());
  const hiddenAt = Date.now();
  await page.waitForTimeout(HIDDEN_MS);
  const ticks = (await page.evaluate(() => window.probes.ticks)).filter((at) => at > since);
  const whileVisible = ticks.filter((at) => at <= hiddenAt).length;
  const due = commits.filter(isDue).length;
  if (due === 0 || whileVisible === 0) throw new Error('The probes saw nothing');
  return [
    limited('Sitting open: share of the main thread', [share], 1, '%'),
    limited(
      'React renders between roll-overs',
      [commits.length - due],
      0,
      '',
      `at them, and for the next code: ${due}`,
    ),
    limited(
      'Timers fired while hidden',
      [ticks.length - whileVisible],
      0,
      '',
      `while visible: ${whileVisible}`,
    ),
  ];
}
