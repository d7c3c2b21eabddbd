import { useCallback } from 'react';
import { LANGUAGES, type Language, matchLanguage } from '../../i18n/languages.ts';
import { type LocaleFile, translate } from '../../i18n/locale-file.ts';
import type { Message } from '../../i18n/message.ts';
import { createStore } from '../../session/store.ts';
import { createUnencryptedSetting } from './unencrypted-setting.ts';
import { useStore } from './use-store.ts';

export const languageSetting = createUnencryptedSetting<Language | 'system'>('language', [
  'system',
  ...LANGUAGES,
]);

export function wantedLanguage(): Language {
  const chosen = languageSetting.get();
  return chosen === 'system' ? (matchLanguage(navigator.languages, LANGUAGES) ?? 'en') : chosen;
}

interface Locale {
  readonly language: Language;
  readonly file: LocaleFile;
}

/** The language on the screen, which follows the wanted one once its texts are here. */
export const shownLocale = createStore<Locale>({ language: 'en', file: {} });

export const useLanguage = (): Language => useStore(shownLocale).language;

export type Translate = (message: Message) => string;

/** Numbers print as the language writes them, and still count as numbers for plurals. */
function withLocalNumbers(message: Message, language: Language): Message {
  const { key, translations, defaultLocale } = message;
  const params = Object.entries(message.params as object).map(([name, value]) => [
    name,
    typeof value === 'number'
      ? { valueOf: () => value, toString: () => value.toLocaleString(language) }
      : value,
  ]);
  return { key, translations, defaultLocale, params: Object.fromEntries(params) };
}

/** Outside components. Inside them, `useText` also follows a change of language. */
export const textOf = (message: Message, { language, file }: Locale = shownLocale.get()): string =>
  translate(withLocalNumbers(message, language), language, file);

export function useText(): Translate {
  const locale = useStore(shownLocale);
  return useCallback((message) => textOf(message, locale), [locale]);
}

/** Wraps a user's text for use as a parameter, so that its direction cannot spill into the sentence. */
export const isolate = (text: string): string =>
  `\u2068${text.replace(/[\u2066-\u2069]/g, '')}\u2069`;
