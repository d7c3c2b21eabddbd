import { useCallback, useSyncExternalStore } from 'react';
import { LANGUAGES, type Language } from '../../i18n/app-catalog.ts';
import { type Message, resolveMessage } from '../../i18n/message.ts';
import { createClearSetting } from './clear-setting.ts';

export const languageSetting = createClearSetting<Language | 'system'>('language', [
  'system',
  ...LANGUAGES,
]);

export function currentLanguage(): Language {
  const chosen = languageSetting.get();
  if (chosen !== 'system') return chosen;
  for (const locale of navigator.languages) {
    const offered = LANGUAGES.find((language) => language === locale.split('-')[0]);
    if (offered) return offered;
  }
  return 'en';
}

export const useLanguage = (): Language =>
  useSyncExternalStore(languageSetting.subscribe, currentLanguage);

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

export function useText(): Translate {
  const language = useLanguage();
  return useCallback(
    (message) => resolveMessage(withLocalNumbers(message, language), language),
    [language],
  );
}

/** Wraps a user's text for use as a parameter, so that its direction cannot spill into the sentence. */
export const isolate = (text: string): string =>
  `\u2068${text.replace(/[\u2066-\u2069]/g, '')}\u2069`;
