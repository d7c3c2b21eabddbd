import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { TRANSLATED } from '../../src/i18n/languages.ts';
import { noticesText } from './notices.ts';
import { packagesOf } from './shipped-packages.ts';

const REQUIRE =
  "import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);\n";

/** The command carries its libraries, so that installing the package brings none of them. */
export function buildCommand(dist: string): void {
  rmSync(`${dist}/cli`, { recursive: true, force: true });
  const { metafile } = buildSync({
    metafile: true,
    entryPoints: ['src/cli/tumbler.ts'],
    outdir: `${dist}/cli`,
    bundle: true,
    splitting: true,
    // Else the output would name the real place of a linked node_modules.
    preserveSymlinks: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    loader: { '.wasm': 'dataurl' },
  });
  // Bundled CommonJS libraries ask for Node's own modules through `require`. Only the part with
  // esbuild's stand-in gets one, since a banner on every part would slow each start.
  for (const file of Object.keys(metafile.outputs)) {
    const code = readFileSync(file, 'utf8');
    if (code.includes('Dynamic require of')) writeFileSync(file, REQUIRE + code);
  }
  rmSync(`${dist}/locales`, { recursive: true, force: true });
  for (const language of TRANSLATED)
    cpSync(`src/locales/${language}.json`, `${dist}/locales/${language}.json`);
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file]?.bytesInOutput),
  );
  writeFileSync(`${dist}/cli/LICENCES.txt`, noticesText(packagesOf(bundled)));
}
