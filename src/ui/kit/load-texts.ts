import type { Language } from '../../i18n/languages.ts';
import type { LocaleFile } from '../../i18n/locale-file.ts';
import { showLocale, wantedLanguage } from './language.ts';

// The build cuts each language in two, so that the first screen waits only for its own texts.
const PARTS = {
  first: import.meta.glob<LocaleFile>('../../locales/*.json', {
    query: '?first',
    import: 'default',
  }),
  rest: import.meta.glob<LocaleFile>('../../locales/*.json', { query: '?rest', import: 'default' }),
};

/** Codes in English are better than no codes. */
const PATIENCE_MS = 2_000;

let needed = [PARTS.first];
let latest: Promise<boolean> | undefined;

function joinParts(parts: readonly (LocaleFile | undefined)[]): LocaleFile {
  const file: Record<string, LocaleFile[string]> = {};
  for (const [namespace, texts] of parts.flatMap((part) => Object.entries(part ?? {})))
    file[namespace] = { ...file[namespace], ...texts };
  return file;
}

async function fetchAndShow(language: Language, isLatest: () => boolean): Promise<boolean> {
  const parts = needed.map((part) => part[`../../locales/${language}.json`]?.());
  const files = await Promise.all(parts).catch(() => undefined);
  // A later call has taken over, and its texts are the ones to wait for.
  if (!isLatest()) return latest ?? false;
  if (!files) return false;
  showLocale({ language, file: joinParts(files) });
  return true;
}

/** Puts the wanted language on the screen. Resolves to false, with the screen as it was, if its texts cannot be had. */
export function showWantedLanguage(): Promise<boolean> {
  const loading: Promise<boolean> = fetchAndShow(wantedLanguage(), () => loading === latest);
  latest = loading;
  return loading;
}

/** Waits for the texts that are on their way, but not for long: they replace the English when they come. */
export const textsOrTimeout = (): Promise<unknown> =>
  Promise.race([latest, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);

/** For any screen or sheet beyond the first, before it is shown. */
export function loadAllTexts(): Promise<unknown> {
  if (!needed.includes(PARTS.rest)) {
    needed = [PARTS.first, PARTS.rest];
    showWantedLanguage();
  }
  return textsOrTimeout();
}
