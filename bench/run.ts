import { availableParallelism, cpus, totalmem } from 'node:os';
import { type Row, toTable } from './report.ts';
import { Stage } from './stage.ts';
import { bulk } from './suites/bulk.ts';
import { codes } from './suites/codes.ts';
import { command } from './suites/command.ts';
import { firstVisit } from './suites/first-visit.ts';
import { idle } from './suites/idle.ts';
import { launch, start } from './suites/launch.ts';
import { save, search } from './suites/list.ts';
import { popup } from './suites/popup.ts';
import { refusals } from './suites/refusals.ts';
import { camera, frames, photos } from './suites/scanning.ts';
import { storage } from './suites/storage.ts';
import { sync } from './suites/sync.ts';
import { unlock } from './suites/unlock.ts';
import { weight } from './suites/weight.ts';

/** What a user waits for every day comes first, and what only a host or a developer meets comes last. */
const SUITES: Record<string, (stage: Stage) => Promise<Row[]>> = {
  start,
  launch,
  unlock,
  search,
  popup,
  'first-visit': firstVisit,
  camera,
  frames,
  photos,
  save,
  idle,
  weight,
  command,
  sync,
  refusals,
  bulk,
  storage,
  codes,
};

/** Runs the named suites, or all, and prints their table. */
async function runBenchmarks(names: string[]): Promise<void> {
  const stage = await Stage.open();
  try {
    const rows: Row[] = [];
    for (const [name, suite] of Object.entries(SUITES)) {
      if (names.length > 0 && !names.includes(name)) continue;
      const start = performance.now();
      try {
        rows.push(...(await suite(stage)));
        console.error(`Measured ${name} in ${Math.round((performance.now() - start) / 1000)} s`);
      } catch (error) {
        // The other suites' figures are still worth having.
        console.error(`The suite ${name} failed:`, error);
        process.exitCode = 1;
      }
      await stage.closePages();
    }
    const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
    const machine = `${availableParallelism()} × ${cpus()[0]?.model}, ${memory}`;
    console.log(`\nChromium ${stage.browserVersion} on ${machine}\n\n${toTable(rows)}`);
  } finally {
    await stage.close();
  }
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite “${unknown}”. Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exitCode = 2;
} else {
  await runBenchmarks(asked);
}
