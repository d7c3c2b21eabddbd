// Reads the English out of the code, and compares the languages' files with it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Translation, Translations } from '../../src/i18n/entry.ts';
import { type LocaleFile, translationIn } from '../../src/i18n/locale-file.ts';
import type { Message } from '../../src/i18n/message.ts';

const CATALOG = /\bdefine(?:Texts|Errors|LibraryErrors)\(\s*'(\w+)'/g;

/** The service's side of the library has only the languages that are in its code. */
const UNTRANSLATED = join('src', 'otp', 'service');

export const sourceFiles = (): string[] =>
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((path) => join('src', path))
    .filter((path) => /\.tsx?$/.test(path) && !path.startsWith(UNTRANSLATED))
    .sort();

const namespacesIn = (file: string): string[] =>
  Array.from(readFileSync(file, 'utf8').matchAll(CATALOG), ([, namespace = '']) => namespace);

/** By key, what the code has: English, and for the library's errors three languages more. */
type Texts = ReadonlyMap<string, Translations>;

/** By key, each translation whose English has since changed. It is outdated until it changes too. */
export type Outdated = Readonly<Record<string, Translation>>;

const isFactory = (value: unknown): value is (params: object) => Message =>
  typeof value === 'function' && 'key' in value;

export async function collectTexts(): Promise<Texts> {
  const texts = new Map<string, Translations>();
  for (const file of sourceFiles()) {
    const namespaces = namespacesIn(file);
    if (namespaces.length === 0) continue;
    const exported: object[] = Object.values(await import(pathToFileURL(file).href));
    const factories = exported.flatMap((catalog) => Object.values(catalog)).filter(isFactory);
    const messages = factories.map((factory) => factory({ count: 1 }));
    const hidden = namespaces.find((name) => !messages.some(({ key }) => key.startsWith(name)));
    if (hidden) throw new Error(`Export the catalog “${hidden}” from ${file}.`);
    for (const { key, translations } of messages) {
      if (texts.has(key)) throw new Error(`Two texts have the key ${key}.`);
      texts.set(key, translations);
    }
  }
  return texts;
}

/** The English in the form of a language's file, as Weblate wants it for a base. */
export function baseFile(texts: Texts): LocaleFile {
  const file: Record<string, Record<string, string>> = {};
  for (const [key, { en = '' }] of texts) {
    const [namespace = '', name = ''] = key.split('.');
    const forms = typeof en === 'string' ? [['', en]] : Object.entries(en);
    const entries = forms.map(([form, text]) => [form ? `${name}_${form}` : name, text]);
    file[namespace] = { ...file[namespace], ...Object.fromEntries(entries) };
  }
  return Object.fromEntries(Object.entries(file).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const missingKeys = (texts: Texts, language: string, file: LocaleFile): string[] =>
  [...texts.keys()].filter((key) => !translationIn(file, key) && !texts.get(key)?.[language]);

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Those of `noted` that are still as they were, and those whose English is no longer `oldBase`'s. */
export function outdatedIn(
  file: LocaleFile,
  texts: Texts,
  oldBase: LocaleFile,
  noted: Outdated,
): Outdated {
  const outdated: Record<string, Translation> = {};
  for (const [key, { en }] of texts) {
    const [translation, oldEnglish] = [translationIn(file, key), translationIn(oldBase, key)];
    const hasChanged = oldEnglish !== undefined && !isSame(oldEnglish, en);
    if (translation && (hasChanged || isSame(noted[key], translation))) outdated[key] = translation;
  }
  return outdated;
}
