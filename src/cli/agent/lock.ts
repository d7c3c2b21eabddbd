import { type Context, readArguments } from '../subcommand.ts';
import { translate } from '../terminal.ts';
import { showWarning, stopAgent } from './client.ts';
import { stopRounds } from './round-passes.ts';
import { agentTexts } from './texts.ts';

export async function run(args: string[], { env }: Context): Promise<void> {
  readArguments(args, { options: [] });
  const [answer, wasCutShort] = await Promise.all([stopAgent(env), stopRounds(env)]);
  const wasOpen = answer !== undefined || wasCutShort;
  console.error(translate(wasOpen ? agentTexts.locked() : agentTexts.alreadyLocked(), env));
  await showWarning(answer?.warning ?? (wasCutShort ? [agentTexts.cutShort()] : undefined), env);
}
