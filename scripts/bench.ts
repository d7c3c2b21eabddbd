import { runBenchmarks } from '../bench/run.ts';
import { provideBrowser } from './browser.ts';
import { buildSite } from './tools.ts';

provideBrowser();
if (buildSite()) await runBenchmarks(process.argv.slice(2));
else process.exitCode = 1;
