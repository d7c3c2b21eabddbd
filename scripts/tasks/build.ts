import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { readLocale } from '../../src/cli/locales.ts';
import { HOST_SETTINGS } from '../support/host-settings.ts';
import { noticesText } from '../support/notices.ts';
import { packagesOf } from '../support/shipped-packages.ts';
import { SITE_FOLDER } from '../support/site-folder.ts';
import { buildSite, runTool } from '../support/tools.ts';
import { partOf, TRANSLATED, textsOf } from '../texts/parts.ts';

function buildLibrary(): boolean {
  rmSync('dist/lib', { recursive: true, force: true });
  return runTool('tsc', ['--project', 'tsconfig.lib.json']);
}

/** The command carries its libraries, so that installing the package brings none of them. */
function buildCommand(): void {
  rmSync('dist/cli', { recursive: true, force: true });
  const { metafile } = buildSync({
    metafile: true,
    entryPoints: ['src/cli/tumbler.ts'],
    outdir: 'dist/cli',
    bundle: true,
    splitting: true,
    // Else the output would name the real place of a linked node_modules.
    preserveSymlinks: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    loader: { '.wasm': 'dataurl' },
    // Bundled CommonJS libraries ask for Node's own modules through `require`.
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
  });
  rmSync('dist/locales', { recursive: true, force: true });
  mkdirSync('dist/locales');
  const { all } = textsOf('src/cli/tumbler.ts');
  for (const language of TRANSLATED)
    writeFileSync(
      `dist/locales/${language}.json`,
      JSON.stringify(partOf(readLocale(language), all)),
    );
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file]?.bytesInOutput),
  );
  writeFileSync('dist/cli/LICENCES.txt', noticesText(packagesOf(bundled)));
}

function writeHostSettings(): void {
  mkdirSync('dist/hosting', { recursive: true });
  for (const [name, text] of Object.entries(HOST_SETTINGS))
    writeFileSync(`dist/hosting/${name}`, text);
}

if (buildSite() && buildLibrary()) {
  buildCommand();
  writeHostSettings();
  console.log(
    `Built the site in ${SITE_FOLDER}, its hosts' settings in dist/hosting, the library in dist/lib and the command in dist/cli`,
  );
} else {
  process.exitCode = 1;
}
