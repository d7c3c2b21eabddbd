// A language is one file, but each bundle takes only the part of it that its code can show.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readLocale } from '../../src/cli/locales.ts';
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

/** The namespaces of the catalogs that load with `entry`, and of all that it can ever load. */
export const namespacesOf = (entry: string): Record<'atOnce' | 'all', string[]> => ({
  atOnce: modulesOf(entry, STATIC_IMPORT).flatMap(namespacesIn),
  all: modulesOf(entry).flatMap(namespacesIn),
});

export const partOf = (language: Language, namespaces: readonly string[]): LocaleFile =>
  Object.fromEntries(
    Object.entries(readLocale(language)).filter(([name]) => namespaces.includes(name)),
  );
