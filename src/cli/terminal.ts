import { type Message, resolveMessage } from '../i18n/message.ts';

/** The message in the terminal's language. */
export function translate(message: Message, env: NodeJS.ProcessEnv): string {
  return resolveMessage(message, (env.LC_ALL || env.LC_MESSAGES || env.LANG)?.split(/[.@]/)[0]);
}

/** Users' text without the control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/\p{C}/gu, '?');
