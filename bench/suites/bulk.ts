import type { Page } from '@playwright/test';
import type { Job } from '../lab/bulk.ts';
import { compared, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

const JOBS: readonly Job[] = ['Import', 'Backup', 'Merge'];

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

async function prepare(lab: Page, job: Job, count: number): Promise<Page> {
  await lab.bringToFront();
  await lab.evaluate((task) => window.lab.bulk.prepare(task), { job, count });
  await lab.requestGC();
  return lab;
}

async function besideFirstRelease(stage: Stage, lab: Page): Promise<Row[]> {
  const first = await stage.lab('first');
  const rows: Row[] = [];
  for (const job of ['Import', 'Merge'] as const) {
    const { ours, ...released } = await interleave(5, {
      ours: async () => time(await prepare(lab, job, 10_000)),
      'first release': async () => time(await prepare(first, job, 10_000)),
    });
    rows.push(compared(`${job} of 10,000 accounts`, ours, released, { timesFaster: 2 }));
  }
  return rows;
}

export async function bulk(stage: Stage): Promise<Row[]> {
  const lab = await stage.lab();
  const rows = await besideFirstRelease(stage, lab);
  for (const job of JOBS) {
    for (const [what, unit, rounds, measure] of [
      ['time', 'ms', 5, time],
      ['memory allocated', 'MB', 3, megabytesAllocated],
    ] as const) {
      const withAccounts = (count: number) => async (): Promise<number> =>
        measure(await prepare(lab, job, count));
      const { ours, ...floor } = await interleave(rounds, {
        ours: withAccounts(10_000),
        '1,000 accounts': withAccounts(1_000),
      });
      rows.push(compared(`${job} of 10,000 accounts, ${what}`, ours, floor, { atMost: 12 }, unit));
    }
  }
  return rows;
}
