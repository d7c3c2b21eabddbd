import { runBenchmarks, SUITE_NAMES } from '../bench/run.ts';
import { provideBrowser } from './browser.ts';
import { buildSite } from './tools.ts';

const names = process.argv.slice(2);
const unknown = names.find((name) => !SUITE_NAMES.includes(name));
if (unknown) {
  console.error(`There is no suite “${unknown}”. Choose from: ${SUITE_NAMES.join(', ')}.`);
  process.exit(2);
}
provideBrowser();
if (buildSite()) await runBenchmarks(names);
else process.exitCode = 1;
