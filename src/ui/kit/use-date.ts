import { matchLanguage } from '../../i18n/languages.ts';
import { useLanguage, WESTERN_DIGITS } from './language.ts';

/** Dates in the app's language, as the user's region writes them. */
export function dateFormat(
  language: string,
  style: Intl.DateTimeFormatOptions,
): (unixMs: number) => string {
  const locale = navigator.languages.find((tag) => matchLanguage([tag], [language])) ?? language;
  let format: Intl.DateTimeFormat | undefined;
  return (unixMs) => {
    format ??= new Intl.DateTimeFormat(locale, { ...style, ...WESTERN_DIGITS });
    // Another device's file may give any number, for which formatting would throw.
    return Number.isNaN(new Date(unixMs).getTime()) ? '?' : format.format(unixMs);
  };
}

export const useDate = (): ((unixMs: number) => string) =>
  dateFormat(useLanguage(), { dateStyle: 'medium', timeStyle: 'short' });
