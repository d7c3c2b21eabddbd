import { hasUsualLength, isHexKey, isOneCase } from '../formats/text/key-shape.ts';
import { LANGUAGES, matchLanguage } from '../i18n/languages.ts';
import { mapParameters } from '../i18n/locale-file.ts';
import type { Message } from '../i18n/message.ts';
import { compactKey } from '../otp/base32.ts';
import { inLanguage } from './locales.ts';

/** A right-to-left translation has these for the browser's sake. Most terminals would print them as boxes. */
const DIRECTION_MARKS = /\p{Bidi_Control}/gu;

/** The message in the terminal's language, with its parameters made printable. */
export function translate(message: Message, env: NodeJS.ProcessEnv): string {
  const [tag = ''] = (env.LC_ALL || env.LC_MESSAGES || env.LANG || '').split(/[.@]/);
  const language = matchLanguage([tag], LANGUAGES) ?? 'en';
  const safe = mapParameters(message, (value) =>
    typeof value === 'string' ? printable(value) : value,
  );
  return inLanguage(safe, language).replace(DIRECTION_MARKS, '');
}

// The two joiners stay, as Persian, Indic scripts and emoji are spelt with them.
const UNPRINTABLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Users' text with what a terminal would obey, hide or reorder spelt out as JSON escapes. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => character.split('').map(escapeUnit).join(''));

/** Whether an argument is surely a link or a key, which a long plain name is not. */
export function isSecret(argument: string): boolean {
  const key = compactKey(argument);
  const isBase32 = /^[A-Z2-7]{16,}$/i.test(key) && isOneCase(key) && /\d\D+\d/.test(key);
  return /^[\w-]{2,}:\/\/|secret=/i.test(argument) || isBase32 || isHexKey(key);
}

/** An argument as a message may repeat it: cut short if it could be a key. */
export function quotable(argument: string): string {
  const mayBeKey = /^[A-Z2-7]{16,}=*$/i.test(argument) && hasUsualLength(compactKey(argument));
  return isSecret(argument) ? '…' : mayBeKey ? `${argument.slice(0, 4)}…` : argument;
}
