import { type Context, readArguments } from '../subcommand.ts';
import { translate } from '../terminal.ts';
import { stopAgent } from './client.ts';
import { agentTexts } from './texts.ts';

export async function run(args: string[], { env }: Context): Promise<void> {
  readArguments(args, { options: [] });
  const wasOpen = await stopAgent(env);
  console.error(translate(wasOpen ? agentTexts.locked() : agentTexts.alreadyLocked(), env));
}
