import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { About } from '../../src/ui/settings/about/about.ts';
import { noticeOf } from '../support/notices.ts';
import { shippedPackages } from '../support/shipped-packages.ts';

const MODULE = 'virtual:about';

/** Empty outside a clone, whose parent folder may be some other repository. */
function commit(): string {
  if (!existsSync('.git')) return '';
  const git = (...args: string[]): string =>
    spawnSync('git', args, { encoding: 'utf8' }).stdout?.trim() ?? '';
  // npm rewrites its lock file as it installs from Git.
  const changes = git(
    'status',
    '--porcelain',
    '--untracked-files=no',
    '--',
    '.',
    ':!package-lock.json',
  );
  return git('rev-parse', 'HEAD') + (changes && '-modified');
}

function about(): About {
  const packages = shippedPackages().map((name) => noticeOf(join('node_modules', name)));
  // It is compiled into zxing-wasm, whose own file does not mention it.
  const apache = packages.find(({ name }) => name === '@zxing/library')?.text ?? '';
  const terms = apache.slice(0, apache.indexOf('APPENDIX')).trim();
  const zxingCpp = { name: 'zxing-cpp', version: '', licence: 'Apache-2.0', text: terms };
  // zxcvbn-ts publishes its licence file in only one of its packages.
  const zxcvbn = noticeOf('node_modules/@zxcvbn-ts/dictionary-compression').text;
  for (const [index, notice] of packages.entries())
    if (notice.name.startsWith('@zxcvbn-ts/'))
      packages[index] = { ...notice, text: `${zxcvbn}\n\n${notice.text}`.trim() };
  const own = noticeOf('.');
  return { version: own.version, commit: commit(), notices: [own, ...packages, zxingCpp] };
}

/** Gives the app its version, commit and licences. No date: one commit must give one build. */
export const aboutPlugin: Plugin = {
  name: 'tumbler-about',
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
  load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(about())};` : undefined),
};
