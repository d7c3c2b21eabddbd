import { rmdir } from 'node:fs/promises';
import type { Host } from '../../core/host.ts';
import { isRemoved } from '../../sync/removal.ts';
import { readSyncState } from '../../sync/state.ts';
import { findVault } from '../../vault/find.ts';
import { stopAgent } from '../agent/client.ts';
import { stopRounds } from '../agent/round-passes.ts';
import { leaveQueue } from '../agent/round-queue.ts';
import { type Context, readArguments } from '../subcommand.ts';
import { translate } from '../terminal.ts';
import { leaveErrors } from './errors.ts';
import { vaultFolder } from './home.ts';
import { createHost } from './host.ts';
import { askAndUnlock } from './open.ts';
import { removeClaims } from './sync-lock.ts';
import { syncNow } from './sync-now.ts';
import { deviceTexts } from './texts.ts';
import { mayHaveUnsentCounters } from './unsent.ts';
import { forTerminal } from './wording.ts';

/** Resolves to the name under which the app goes on listing this computer, if it does. */
async function handOver(host: Host, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  const vault = await askAndUnlock(host, env);
  try {
    console.error(translate(deviceTexts.connecting(), env));
    const failure = await syncNow(host, vault);
    if (failure) {
      console.error(translate(deviceTexts.notSynced(), env), translate(failure, env));
      throw leaveErrors.not_synced();
    }
    if (await mayHaveUnsentCounters(vault)) throw leaveErrors.unsent();
    const state = readSyncState(vault);
    return state && !isRemoved(vault, state.deviceId) ? state.deviceName : undefined;
  } finally {
    vault.lock();
  }
}

async function leave(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const { force } = readArguments(args, { options: [], flags: ['force'] });
  const host = createHost(env);
  await Promise.all([stopAgent(env), stopRounds(env)]);
  // A damaged copy is there too, and --force must be able to erase it.
  const isJoined = await findVault(host.store).then(Boolean, () => true);
  const name = isJoined && !force ? await handOver(host, env) : undefined;
  await host.store.erase();
  leaveQueue(env);
  await removeClaims(vaultFolder(env));
  // The folder stays if it holds anything that is not Tumbler's.
  await rmdir(vaultFolder(env)).catch(() => undefined);
  console.log(translate(isJoined ? deviceTexts.left() : deviceTexts.nothingToLeave(), env));
  if (name) console.log(translate(deviceTexts.stillListed({ name }), env));
}

/** Sends what is unsent and erases this computer's copy. `--force` only erases, and asks nothing. */
export const run = (args: string[], { env }: Context): Promise<void> =>
  leave(args, env).catch((error) => Promise.reject(forTerminal(error, env)));
