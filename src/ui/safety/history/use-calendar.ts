import { useMemo } from 'react';
import { useLanguage, useText } from '../../kit/language.ts';
import { isSameDay } from './rows.ts';
import { historyTexts } from './texts.ts';

export interface Calendar {
  day(unixMs: number): string;
  time(unixMs: number): string;
}

/** Days and times in the app's language, as the user's region writes them. */
export function useCalendar(): Calendar {
  const t = useText();
  const language = useLanguage();
  return useMemo((): Calendar => {
    const locale = navigator.languages.find((tag) => tag.split('-')[0] === language) ?? language;
    const days = new Intl.DateTimeFormat(locale, { dateStyle: 'full' });
    return {
      time: new Intl.DateTimeFormat(locale, { timeStyle: 'short' }).format,
      day(unixMs: number): string {
        const now = new Date();
        if (isSameDay(unixMs, now.getTime())) return t(historyTexts.today());
        const isYesterday = isSameDay(unixMs, now.setDate(now.getDate() - 1));
        return isYesterday ? t(historyTexts.yesterday()) : days.format(unixMs);
      },
    };
  }, [t, language]);
}
