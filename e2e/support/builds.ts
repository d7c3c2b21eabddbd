import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The commit that released version 1 of the format. */
const RELEASED = '187206f';

/** A released commit's files in a folder of their own, with today's packages. It needs the git history. */
export function releasedCheckout(commit = RELEASED) {
  const root = mkdtempSync(join(tmpdir(), 'tumbler-released-'));
  const archive = execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', root], { input: archive });
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
  return { root, remove: () => rmSync(root, { recursive: true, force: true }) };
}

/** Builds the site of the source in `root`, and gives its folder. */
export function buildSiteIn(root: string) {
  const { TUMBLER_SITE: _, ...env } = process.env;
  execFileSync(
    process.execPath,
    [resolve('node_modules/vite/bin/vite.js'), 'build', '--logLevel', 'error'],
    {
      cwd: root,
      env: { ...env, NODE_ENV: 'production' },
    },
  );
  return join(root, 'dist/site');
}
