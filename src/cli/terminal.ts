import { LANGUAGES, matchLanguage } from '../i18n/languages.ts';
import type { Message } from '../i18n/message.ts';
import { inLanguage } from './locales.ts';

/** The message in the terminal's language. */
export function translate(message: Message, env: NodeJS.ProcessEnv): string {
  const [tag = ''] = (env.LC_ALL || env.LC_MESSAGES || env.LANG || '').split(/[.@]/);
  return inLanguage(message, matchLanguage([tag], LANGUAGES) ?? 'en');
}

// The two joiners stay, as Persian, Indic scripts and emoji are spelt with them.
const UNPRINTABLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Users' text with what a terminal would obey, hide or reorder spelt out as JSON escapes. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => character.split('').map(escapeUnit).join(''));

/** Whether an argument may be repeated in a message: a link or a key holds a secret. */
export const isQuotable = (argument: string): boolean =>
  !/^[\w-]{2,}:\/\/|secret=|^[A-Z2-7]{16,}=*$/i.test(argument);
