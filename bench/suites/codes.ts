import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { buildLibrary } from '../../scripts/support/build-library.ts';
import type { Timings } from '../codes.ts';
import { compared, type Row } from '../report.ts';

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

export async function codes(): Promise<Row[]> {
  return Object.entries(timeInNode()).map(([what, { tumbler, ...peers }]) =>
    compared(`Node ${process.versions.node}: ${what}`, tumbler, peers, { atMost: 1 }, 'µs'),
  );
}
