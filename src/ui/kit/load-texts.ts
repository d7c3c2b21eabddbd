import type { LocaleFile } from '../../i18n/locale-file.ts';
import { shownLocale, wantedLanguage } from './language.ts';

// The build cuts each language in two, so that the first screen waits only for its own texts.
const PARTS = {
  first: import.meta.glob<LocaleFile>('../../locales/*.json', {
    query: '?first',
    import: 'default',
  }),
  rest: import.meta.glob<LocaleFile>('../../locales/*.json', { query: '?rest', import: 'default' }),
};

let needed = [PARTS.first];
let latest: Promise<void> | undefined;

/** Puts the wanted language on the screen. If its texts cannot be fetched, the screen stays as it is. */
export function showWantedLanguage(): Promise<void> {
  const language = wantedLanguage();
  const parts = needed.map((part) => part[`../../locales/${language}.json`]?.());
  const loading: Promise<void> = Promise.all(parts).then(
    (files) => {
      // A later call has taken over, and its texts are the ones to wait for.
      if (loading !== latest) return latest;
      document.documentElement.lang = language;
      if (language === 'en' && shownLocale.get().language === 'en') return undefined;
      return shownLocale.set({ language, file: Object.assign({}, ...files) });
    },
    () => undefined,
  );
  latest = loading;
  return loading;
}

/** For any screen or sheet beyond the first, before it is shown. */
export async function loadAllTexts(): Promise<void> {
  if (needed.includes(PARTS.rest)) return latest;
  needed = [PARTS.first, PARTS.rest];
  return showWantedLanguage();
}
