import type { Translation, Translations } from './entry.ts';

/** A text that has its parameters but no language yet. It survives JSON and `postMessage`. */
export interface Message<Params = unknown> {
  readonly key: string;
  readonly params: Params;
  readonly translations: Translations;
  readonly defaultLocale: string;
}

const normalise = (locale: string): string => locale.toLowerCase().replaceAll('_', '-');

function bestLocale(message: Message, wanted: string | readonly string[]): string {
  if (typeof wanted === 'string' && Object.hasOwn(message.translations, wanted)) return wanted;
  const offered = Object.keys(message.translations);
  for (const tag of [wanted].flat()) {
    for (const subtags = normalise(tag ?? '').split('-'); subtags.length > 0; subtags.pop()) {
      const match = offered.find((locale) => normalise(locale) === subtags.join('-'));
      if (match) return match;
    }
  }
  return message.defaultLocale;
}

/** As the reader's region writes it, if the text is in the reader's language. */
function formatNumber(value: number | bigint, wanted: readonly string[], chosen: string): string {
  const language = normalise(chosen);
  const regional = wanted
    .map((tag) => normalise(tag ?? ''))
    .find((tag) => `${tag}-`.startsWith(`${language}-`));
  try {
    return value.toLocaleString(regional ?? language);
  } catch {
    // A wanted tag may come from a request's header, and be malformed.
    return value.toLocaleString(language);
  }
}

/** The text in `locale` (or the first of several), else its parent language, else the default. */
export function resolveMessage(
  message: Message | Error,
  locale: string | readonly string[] = [],
): string {
  // A catch handler may pass on an error that no catalog made.
  if (!('translations' in message)) return message.message;
  const chosen = bestLocale(message, locale);
  const params = message.params as Record<string, unknown>;
  const translation: Translation = message.translations[chosen] ?? message.key;
  const template =
    typeof translation === 'string'
      ? translation
      : (translation[new Intl.PluralRules(normalise(chosen)).select(Number(params.count))] ??
        translation.other);
  // One pass, so that a value that looks like a placeholder stays as it is.
  return template.replace(
    /\{\{([^{}]+?)(, number)?\}\}/g,
    (placeholder, name: string, format?: string) => {
      if (!Object.hasOwn(params, name)) return placeholder;
      const value = params[name];
      return format && (typeof value === 'number' || typeof value === 'bigint')
        ? formatNumber(value, [locale].flat(), chosen)
        : String(value);
    },
  );
}
