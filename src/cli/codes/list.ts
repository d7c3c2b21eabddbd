import { type Context, readArguments } from '../subcommand.ts';
import { quotable } from '../terminal.ts';
import { codeErrors } from './errors.ts';
import { formatNames } from './names.ts';
import { withSource } from './open-source.ts';

/** Prints the accounts' names. Each line, as words, names its account to `tumbler code`. */
export async function run(args: string[], { env }: Context): Promise<void> {
  const given = readArguments(args, { options: ['file', 'key-file'], maxOperands: Infinity });
  const words = given.operands;
  await withSource(given, env, async (source) => {
    const names = await source.names(words);
    if (names.length > 0) console.log(formatNames(names, env));
    else if (words.length > 0) throw codeErrors.no_match({ words: words.map(quotable).join(' ') });
  });
}
