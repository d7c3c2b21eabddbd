// A language is one file, but each bundle takes only the part of it that its code can show.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LANGUAGES, type Language } from '../../src/i18n/languages.ts';
import type { LocaleFile } from '../../src/i18n/locale-file.ts';

export const TRANSLATED: Language[] = LANGUAGES.filter((language) => language !== 'en');

const CATALOG = /\bdefine(?:Texts|Errors|LibraryErrors)\(\s*'(\w+)'/g;
const STATIC_IMPORT = /^(?:import|export) (?!type )(?:[^;']* from )?'(\.[^']+\.tsx?)'/gm;
/** Also a lazy import, or a worker's address. */
const ANY_IMPORT = /'(\.\.?\/[^']+\.tsx?)'/g;

const found = (source: string, pattern: RegExp): string[] =>
  Array.from(source.matchAll(pattern), ([, part = '']) => part);

export const namespacesIn = (file: string): string[] => found(readFileSync(file, 'utf8'), CATALOG);

/** `entry`, and every module that it reaches by the given kind of import. */
export function modulesOf(entry: string, imports: RegExp = ANY_IMPORT): string[] {
  const files = new Set([entry]);
  for (const file of files)
    for (const path of found(readFileSync(file, 'utf8'), imports))
      files.add(join(dirname(file), path));
  return [...files];
}

/** Whether some code can show the text with this namespace and name. */
export type IsShown = (namespace: string, name: string) => boolean;

/** A catalog that is indexed, renamed or taken apart may show any of its texts. */
function textsShownBy(modules: readonly string[]): IsShown {
  const source = modules.map((file) => readFileSync(file, 'utf8')).join('\n');
  const catalogs = [...source.matchAll(/const (\w+) = [^(]*define\w+\(\s*'(\w+)'/g)];
  const code = source.replace(/^import [^;]*;/gm, (line) => (line.includes(' as ') ? line : ''));
  const shown = new Set<string>();
  for (const [, constant, namespace] of catalogs) {
    const uses = new RegExp(`(?<!const |')\\b${constant}\\b(?:\\.(\\w+))?`, 'g');
    for (const [, name = '*'] of code.matchAll(uses)) shown.add(`${namespace}.${name}`);
  }
  return (namespace, name) =>
    ['*', name, name.replace(/_[a-z]+$/, '')].some((one) => shown.has(`${namespace}.${one}`));
}

/** The texts of the code that loads with `entry`, and of all that it can ever load. */
export const textsOf = (entry: string): Record<'atOnce' | 'all', IsShown> => ({
  atOnce: textsShownBy(modulesOf(entry, STATIC_IMPORT)),
  all: textsShownBy(modulesOf(entry)),
});

export function partOf(file: LocaleFile, isShown: IsShown): LocaleFile {
  const namespaces = Object.entries(file).map(([namespace, texts = {}]) => {
    const entries = Object.entries(texts).filter(([name]) => isShown(namespace, name));
    return entries.length > 0 ? [[namespace, Object.fromEntries(entries)]] : [];
  });
  return Object.fromEntries(namespaces.flat());
}
