import { findAgent } from '../agent/client.ts';
import type { AccountName } from '../codes/source.ts';
import { usageErrors } from '../errors.ts';
import { type Context, readArguments } from '../subcommand.ts';
import { SCRIPTS } from './scripts.ts';
import { suggest } from './suggest.ts';

/** Prints a shell's script. The script in turn runs `tumbler completion -- WORD…` at each Tab. */
export async function run(args: string[], { env }: Context): Promise<void> {
  if (args[0] === '--') {
    // Only the agent is asked, as anything else would need a passphrase.
    const namesFor = async (words: string[]): Promise<AccountName[]> =>
      (await (await findAgent(env))?.names(words)) ?? [];
    for (const line of await suggest(args.slice(1), namesFor)) console.log(line);
    return;
  }
  const [shell = ''] = readArguments(args, { options: [], maxOperands: 1 }).operands;
  const script = SCRIPTS.get(shell);
  if (!script) throw usageErrors.missing_shell();
  console.log(script);
}
