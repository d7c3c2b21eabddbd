import { isError } from '../../i18n/app-catalog.ts';
import { openDevice } from '../device/open.ts';
import { type Context, readArguments } from '../subcommand.ts';
import { translate } from '../terminal.ts';
import { agentStatus, showWarning, stopAgent } from './client.ts';
import { agentErrors, unlockUsageErrors } from './errors.ts';
import { socketObstacle } from './folder.ts';
import type { Status } from './protocol.ts';
import { startAgent } from './start.ts';
import { syncWarning } from './sync-warning.ts';
import { agentTexts } from './texts.ts';

const MOST_MINUTES = 24 * 60;

function parseMinutes(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_MINUTES) return Number(text);
  throw unlockUsageErrors.invalid_minutes({ most: MOST_MINUTES });
}

async function unlock(env: NodeJS.ProcessEnv, idleSeconds: number | undefined): Promise<Status> {
  const running = await agentStatus(env, 'renew').catch(async (error) => {
    if (!isError(error, agentErrors.other_version)) throw error;
    await stopAgent(env);
  });
  // Another time needs the passphrase again, or anyone at the keyboard could lengthen it.
  if (running && idleSeconds === undefined) return running;
  const vault = await openDevice(env);
  await showWarning(syncWarning(vault, Date.now()), env);
  if (running) await stopAgent(env);
  return startAgent(vault, env, idleSeconds);
}

export async function run(args: string[], { env }: Context): Promise<void> {
  const { minutes, background } = readArguments(args, {
    options: ['minutes'],
    flags: ['background'],
  });
  if (background) return (await import('./background.ts')).runInBackground(env);
  const asked = minutes === undefined ? undefined : parseMinutes(minutes) * 60;
  const obstacle = socketObstacle(env);
  if (obstacle) throw obstacle;
  const { idleSeconds } = await unlock(env, asked);
  const message =
    idleSeconds % 60 === 0
      ? agentTexts.unlockedForMinutes({ count: idleSeconds / 60 })
      : agentTexts.unlockedForSeconds({ count: idleSeconds });
  console.error(translate(message, env));
}
