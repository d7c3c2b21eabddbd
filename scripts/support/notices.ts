import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Notice } from '../../src/ui/settings/about/about.ts';

/** The licence of the package in this folder. */
export function noticeOf(folder: string): Notice {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return { name, version, licence: license, text: texts.join('\n\n').replaceAll('\r\n', '\n') };
}

/** The packages' licences, as one text file. */
export const noticesText = (packages: readonly string[]): string =>
  packages
    .map((name) => noticeOf(join('node_modules', name)))
    .map(({ name, version, text }) => `== ${name} ${version} ==\n\n${text}\n`)
    .join('\n');
