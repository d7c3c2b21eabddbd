// A process for one round holds the key and has no socket. It runs only while its pass, an empty
// file named after it, exists. A signal could hit another program that has been given the same id.
import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { vaultFolder } from '../device/home.ts';
import { namesIn } from '../device/private-files.ts';
import { isRunning } from '../device/sync-lock.ts';
import { ROUND_LIFE_MS } from './round-queue.ts';

/** How long locking waits for an upload. */
export const LAST_ROUND_MS = 5_000;
const LOOK_MS = 100;
const PASS = /^([1-9]\d*)\.round$/;

const passPath = (env: NodeJS.ProcessEnv, pid: number): string =>
  join(vaultFolder(env), `${pid}.round`);

const removePass = (env: NodeJS.ProcessEnv, pid: number): void =>
  rmSync(passPath(env, pid), { force: true });

export function givePass(env: NodeJS.ProcessEnv, pid: number): void {
  try {
    writeFileSync(passPath(env, pid), '', { mode: 0o600 });
  } catch {
    // Without a pass the round ends at once, and the next command starts another.
  }
}

/** Ends this process once its pass is gone. */
export function watchPass(env: NodeJS.ProcessEnv): void {
  process.on('exit', () => removePass(env, process.pid));
  setInterval(() => existsSync(passPath(env, process.pid)) || process.exit(), LOOK_MS);
}

async function waitWhile(isBusy: () => boolean): Promise<void> {
  const end = performance.now() + LAST_ROUND_MS;
  while (isBusy() && performance.now() < end) await sleep(LOOK_MS);
}

/** Gives the rounds a few seconds, then ends them. Resolves to whether any was cut short. */
export async function stopRounds(env: NodeJS.ProcessEnv): Promise<boolean> {
  const names = await namesIn(vaultFolder(env)).catch(() => []);
  const pids = names.map((name) => Number(PASS.exec(name)?.[1])).filter(Boolean);
  function isAtWork(pid: number): boolean {
    // An older pass was left by a killed round, whose id another program may have by now.
    const pass = statSync(passPath(env, pid), { throwIfNoEntry: false });
    return pass !== undefined && Date.now() - pass.mtimeMs < 2 * ROUND_LIFE_MS && isRunning(pid);
  }
  await waitWhile(() => pids.some(isAtWork));
  const late = pids.filter(isAtWork);
  for (const pid of pids) removePass(env, pid);
  await waitWhile(() => late.some(isRunning));
  return late.length > 0;
}
