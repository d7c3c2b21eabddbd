import { readFileSync } from 'node:fs';
import type { Language } from '../i18n/languages.ts';
import { type LocaleFile, translate } from '../i18n/locale-file.ts';
import type { Message } from '../i18n/message.ts';

const files = new Map<Language, LocaleFile>([['en', {}]]);

/** The build puts `locales/` beside the command's folder, as it is in the source. */
export function readLocale(language: Language): LocaleFile {
  const path = new URL(`../locales/${language}.json`, import.meta.url);
  const file = files.get(language) ?? JSON.parse(readFileSync(path, 'utf8'));
  files.set(language, file);
  return file;
}

/** For the command and the build, which have the disk at hand and cannot wait for a download. */
export const inLanguage = (message: Message, language: Language): string =>
  translate(message, language, readLocale(language));
