import type { Host } from '../../core/host.ts';
import { runRound } from '../../core/sync-loop.ts';
import { syncErrors } from '../../sync/errors.ts';
import { openWithKey } from '../../vault/exported-key.ts';
import type { Vault } from '../../vault/vault.ts';
import { createHost, vaultOptionsOf } from '../device/host.ts';
import { usageErrors } from '../errors.ts';
import { Agent } from './agent.ts';
import { failureAnswer } from './answers.ts';
import { agentErrors } from './errors.ts';
import { PROTOCOL, readLine, toLine } from './protocol.ts';
import { watchPass } from './round-passes.ts';
import { leaveQueue, ROUND_LIFE_MS } from './round-queue.ts';
import type { Orders } from './start.ts';
import { noteRound } from './sync-warning.ts';

const LAST_WRITE_MS = 2_000;

async function reopen(host: Host, { key }: Orders): Promise<Vault> {
  const vault = await openWithKey(vaultOptionsOf(host), key);
  if (!vault) throw agentErrors.locked();
  return vault;
}

async function runOneRound(host: Host, orders: Orders, env: NodeJS.ProcessEnv): Promise<void> {
  let isWaiting = true;
  function stopWaiting(): void {
    if (isWaiting) leaveQueue(env);
    isWaiting = false;
  }
  process.on('exit', stopWaiting);
  watchPass(env);
  setTimeout(() => process.exit(), ROUND_LIFE_MS);
  const deadline = AbortSignal.timeout(ROUND_LIFE_MS - LAST_WRITE_MS);
  const vault = await reopen(host, orders);
  await host.withSyncLock(async () => {
    stopWaiting();
    const { status } = await runRound(vault, host.clock, deadline);
    await noteRound(vault, deadline.aborted ? syncErrors.unreachable() : status.problem);
  });
}

/** The program of the process that start.ts detaches. */
export async function runInBackground(env: NodeJS.ProcessEnv): Promise<void> {
  // Without a listener, this signal has Node open its debugger to every user of the computer.
  process.on('SIGUSR1', () => undefined);
  const orders = (process.stdin.isTTY ? undefined : await readLine(process.stdin)) as Orders;
  if (!orders?.key) throw usageErrors.unknown_argument({ argument: '--background' });
  const host = createHost(env);
  if (orders.task === 'one round')
    return runOneRound(host, orders, env).finally(() => process.exit());
  try {
    const agent = new Agent(host, await reopen(host, orders), env, orders.idleSeconds);
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => agent.end());
    const other = await agent.start();
    const answer = { protocol: PROTOCOL, result: other ?? agent.status };
    process.stdout.write(toLine(answer), () => other && process.exit());
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const answer = failureAnswer(code ? agentErrors.not_started({ code }) : error);
    process.stdout.write(toLine(answer), () => process.exit(1));
  }
}
