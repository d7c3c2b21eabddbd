import { matchLanguage } from '../../i18n/languages.ts';
import { useLanguage, WESTERN_DIGITS } from './language.ts';

/** Dates in the app's language, as the user's region writes them. */
export function dateFormat(
  language: string,
  style: Intl.DateTimeFormatOptions,
): (unixMs: number) => string {
  const locale = navigator.languages.find((tag) => matchLanguage([tag], [language])) ?? language;
  return (unixMs) => new Date(unixMs).toLocaleString(locale, { ...style, ...WESTERN_DIGITS });
}

export const useDate = (): ((unixMs: number) => string) =>
  dateFormat(useLanguage(), { dateStyle: 'medium', timeStyle: 'short' });
