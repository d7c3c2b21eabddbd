import type { Translation } from './entry.ts';
import { type Message, resolveMessage } from './message.ts';

/** One language's texts by namespace and name, in i18next's JSON v4: `name_one` is a plural form. */
export type LocaleFile = Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

/** `undefined` where the file lacks the text. Weblate writes an empty one for that. */
export function translationIn(file: LocaleFile, key: string): Translation | undefined {
  const [namespace = '', name = ''] = key.split('.');
  const texts = file[namespace] ?? {};
  const other = texts[`${name}_other`];
  if (!other) return texts[name] || undefined;
  const forms = PLURAL_FORMS.map((form) => [form, texts[`${name}_${form}`]]);
  return { ...Object.fromEntries(forms.filter(([, text]) => text)), other };
}

/** The message in `language` as its `file` has it, else as the message has it, else in English. */
export function translate(message: Message, language: string, file: LocaleFile): string {
  const { key, params, defaultLocale, translations: own } = message;
  const translation = translationIn(file, key);
  const translations = translation ? { [language]: translation } : own;
  return resolveMessage({ key, params, defaultLocale, translations }, language);
}

export function mapParameters(message: Message, map: (value: unknown) => unknown): Message {
  const { key, translations, defaultLocale } = message;
  const params = Object.entries(message.params as object).map(([name, value]) => [
    name,
    map(value),
  ]);
  return { key, translations, defaultLocale, params: Object.fromEntries(params) };
}
