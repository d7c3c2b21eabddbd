import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { buildLibrary } from '../../scripts/support/build-library.ts';
import type { Timings } from '../codes.ts';
import { compared, type Row } from '../report.ts';
import type { Stage } from '../stage.ts';

/** In a process of its own, where the package's name leads to its build, as it does for a user. */
function timeInNode(): Timings {
  if (!buildLibrary('dist')) throw new Error('The library did not build.');
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { timeOneCode } from './bench/codes.ts';
        console.log(JSON.stringify(await timeOneCode(41, 1000)));`,
      resolveDir: '.',
    },
    bundle: true,
    format: 'esm',
    packages: 'external',
    // Without the project's `paths`, which lead to the source.
    tsconfigRaw: {},
    write: false,
  });
  const options = { input: outputFiles[0]?.text, encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module'], options));
}

const toRows = (runtime: string, timings: Timings): Row[] =>
  Object.entries(timings).map(([what, { tumbler, ...peers }]) =>
    compared(`${runtime}: ${what}`, tumbler, peers, { atMost: 1 }, 'µs'),
  );

export async function codes(stage: Stage): Promise<Row[]> {
  const inNode = timeInNode();
  const lab = await stage.lab();
  const inBrowser = await lab.evaluate(() => window.lab.timeOneCode(15, 500));
  return [...toRows(`Node ${process.versions.node}`, inNode), ...toRows('Chromium', inBrowser)];
}
