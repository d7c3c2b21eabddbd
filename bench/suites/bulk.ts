import type { Page } from '@playwright/test';
import type { Job } from '../lab/bulk.ts';
import { compared, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

const JOBS: readonly Job[] = ['Import', 'Unlock', 'Backup', 'Merge'];

interface ProfileNode {
  readonly selfSize: number;
  readonly children: readonly ProfileNode[];
}

const bytesUnder = ({ selfSize, children }: ProfileNode): number =>
  children.reduce((sum, child) => sum + bytesUnder(child), selfSize);

const time = (lab: Page): Promise<number> => lab.evaluate(() => window.lab.bulk.run());

/** All that the job puts on the heap, which bounds its peak whenever the collector runs. */
async function megabytesAllocated(lab: Page): Promise<number> {
  const devTools = await lab.context().newCDPSession(lab);
  await devTools.send('HeapProfiler.startSampling', {
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await time(lab);
  const { profile } = await devTools.send('HeapProfiler.stopSampling');
  await devTools.detach();
  return bytesUnder(profile.head) / 1e6;
}

/** One reading for each of `JOBS`. */
async function runJobs(lab: Page, count: number, measure: typeof time): Promise<number[]> {
  const readings: number[] = [];
  for (const job of JOBS) {
    await lab.evaluate((task) => window.lab.bulk.prepare(task), { job, count });
    await lab.requestGC();
    readings.push(await measure(lab));
  }
  return readings;
}

/** Checks that ten times the accounts cost about ten times as much, and no more. */
export async function bulk(stage: Stage): Promise<Row[]> {
  const lab = await stage.lab();
  const rows: Row[] = [];
  // The small vault is enough to warm the code up.
  await runJobs(lab, 1_000, time);
  for (const [what, unit, rounds, measure] of [
    ['time', 'ms', 3, time],
    ['memory allocated', 'MB', 1, megabytesAllocated],
  ] as const) {
    const { large, small } = await interleave(
      rounds,
      { large: () => runJobs(lab, 10_000, measure), small: () => runJobs(lab, 1_000, measure) },
      { warmsUp: false },
    );
    for (const job of JOBS) {
      const isOfJob = (_: number, at: number): boolean => JOBS[at % JOBS.length] === job;
      const [ours, floor] = [large.filter(isOfJob), { '1,000 accounts': small.filter(isOfJob) }];
      rows.push(compared(`${job} of 10,000 accounts, ${what}`, ours, floor, { atMost: 12 }, unit));
    }
  }
  return rows;
}
