import { matchLanguage } from '../../i18n/languages.ts';
import { useLanguage } from './language.ts';

/** Formats Unix milliseconds in the app's language, as the user's region writes it. */
export function useDate(): (unixMs: number) => string {
  const language = useLanguage();
  const locale = navigator.languages.find((tag) => matchLanguage([tag], [language])) ?? language;
  return (unixMs) =>
    new Date(unixMs).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}
