import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { About, Notice } from '../src/ui/about/about.ts';
import { shippedPackages } from './shipped-packages.ts';

const MODULE = 'virtual:about';

function noticeOf(folder: string): Notice {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return { name, version, licence: license, text: texts.join('\n\n').replaceAll('\r\n', '\n') };
}

/** Empty outside a clone, whose parent folder may be some other repository. */
function commit(): string {
  if (!existsSync('.git')) return '';
  return spawnSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).stdout?.trim() ?? '';
}

function about(): About {
  const packages = shippedPackages().map((name) => noticeOf(join('node_modules', name)));
  // It is compiled into zxing-wasm, whose own file does not mention it.
  const apache = packages.find(({ name }) => name === '@zxing/library')?.text ?? '';
  const terms = apache.slice(0, apache.indexOf('APPENDIX')).trim();
  const zxingCpp = { name: 'zxing-cpp', version: '', licence: 'Apache-2.0', text: terms };
  const own = noticeOf('.');
  return { version: own.version, commit: commit(), notices: [own, ...packages, zxingCpp] };
}

/** Gives the app its version, commit and licences. No date: one commit must give one build. */
export const aboutPlugin: Plugin = {
  name: 'tumbler-about',
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
  load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(about())};` : undefined),
};
