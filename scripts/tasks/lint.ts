import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildCommand } from '../support/build-command.ts';
import { buildLibrary } from '../support/build-library.ts';
import { runTool } from '../support/tools.ts';

const PACKAGE_CHECKERS = [
  ['node_modules/publint/src/cli.js', 'run', '--strict'],
  ['node_modules/@arethetypeswrong/cli/dist/index.js', '--no-definitely-typed', '--format=ascii'],
];

/** Checks a tarball of all that package.json points at. The site is left out: it takes long to build. */
function checkPackage(): boolean {
  const folder = mkdtempSync(join(tmpdir(), 'tumbler-package-'));
  try {
    if (!buildLibrary(join(folder, 'dist'))) return false;
    buildCommand(join(folder, 'dist'));
    // Without its scripts, or packing would run `prepare`.
    const manifest = { ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: undefined };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    const name = execSync('npm pack --silent --offline', { cwd: folder, encoding: 'utf8' }).trim();
    return PACKAGE_CHECKERS.every(
      (args) =>
        spawnSync(process.execPath, [...args, join(folder, name)], { stdio: 'inherit' }).status ===
        0,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (!(runTool('biome', ['check', '--error-on-warnings']) && runTool('tsc', []) && checkPackage()))
  process.exitCode = 1;
