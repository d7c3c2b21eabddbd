import { type Message, resolveMessage } from '../i18n/message.ts';

/** The message in the terminal's language. */
export function translate(message: Message, env: NodeJS.ProcessEnv): string {
  return resolveMessage(message, (env.LC_ALL || env.LC_MESSAGES || env.LANG)?.split(/[.@]/)[0]);
}

// The two joiners stay, as Persian, Indic scripts and emoji are spelt with them.
const UNPRINTABLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Users' text with what a terminal would obey, hide or reorder spelt out as JSON escapes. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => character.split('').map(escapeUnit).join(''));
