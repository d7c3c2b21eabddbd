import type { AccountName } from '../codes/source.ts';
import { SCRIPTS } from './scripts.ts';

/** Tells the shell to offer files. */
const FILES = ['/'];

const FLAGS = new Map<string, string[]>([
  ['code', ['--fresh', '--next', '--copy', '--at', '--file', '--key-file']],
  ['list', ['--file', '--key-file']],
  ['join', []],
  ['leave', ['--force']],
  ['unlock', ['--minutes']],
  ['lock', []],
  ['completion', []],
  ['read', ['--json', '--at', '--key-file']],
  ['serve', ['--port', '--data', '--origin', '--listen']],
]);
const TAKES_PATH = ['--file', '--key-file', '--data'];
const TAKES_VALUE = [...TAKES_PATH, '--at', '--minutes', '--port', '--origin', '--listen'];

/**
 * The stretches of a name that mean nothing to any shell or terminal. Each still finds the account,
 * so nothing needs quoting, and nothing else of a name ever reaches the shell.
 */
const harmlessWords = ({ issuer, name }: AccountName): string[] =>
  `${issuer} ${name}`.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]*/gu) ?? [];

const startsWith = (word: string, start: string): boolean =>
  word.toLowerCase().startsWith(start.toLowerCase());

/** Each account's next word, or any later one if none of those starts as `last` does. */
function accountWords(names: AccountName[], typed: string[], last: string): string[] {
  const said = new Set(typed.flatMap((word) => word.toLowerCase().split(/\s+/)));
  const unsaid = names.map((name) =>
    harmlessWords(name).filter((word) => !said.has(word.toLowerCase())),
  );
  const next = unsaid.flatMap((words) => words.slice(0, 1));
  return next.some((word) => startsWith(word, last)) ? next : unsaid.flat();
}

/** What may complete the last of the words that follow `tumbler`. */
export async function suggest(
  words: string[],
  namesFor: (words: string[]) => Promise<AccountName[]>,
): Promise<string[]> {
  const last = words.at(-1) ?? '';
  const [command, ...args] = words.slice(0, -1);
  const fitting = (options: Iterable<string>): string[] =>
    [...new Set(options)].filter((option) => startsWith(option, last));
  if (command === undefined)
    return fitting(last.startsWith('-') ? ['--help', '--version'] : FLAGS.keys());

  const option = /^(--[\w-]+)=/.exec(last)?.[1] ?? args.at(-1) ?? '';
  if (TAKES_VALUE.includes(option)) return TAKES_PATH.includes(option) ? FILES : [];
  if (last.startsWith('-')) return fitting([...(FLAGS.get(command) ?? []), '--help']);
  if (command === 'read') return FILES;
  if (command === 'completion') return args.length === 0 ? fitting(SCRIPTS.keys()) : [];
  // A file's accounts are not the agent's.
  if (!['code', 'list'].includes(command) || args.some((arg) => /^--file(=|$)/.test(arg)))
    return [];
  const typed = args.filter(
    (arg, at) => !arg.startsWith('-') && !TAKES_VALUE.includes(args[at - 1] ?? ''),
  );
  return fitting(accountWords(await namesFor(typed), typed, last));
}
