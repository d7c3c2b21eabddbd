import { rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vaultFolder } from '../device/home.ts';

// While one background round runs, at most one more waits. It starts from what is stored by then,
// so it serves every command that ran meanwhile.

/** A process for one round ends after this long, whatever the server does. */
export const ROUND_LIFE_MS = 60_000;

const markerPath = (env: NodeJS.ProcessEnv): string => join(vaultFolder(env), 'round-waiting');

export const leaveQueue = (env: NodeJS.ProcessEnv): void =>
  rmSync(markerPath(env), { force: true });

/** False if a round is waiting already. */
export function joinQueue(env: NodeJS.ProcessEnv): boolean {
  const marker = statSync(markerPath(env), { throwIfNoEntry: false });
  // A process that was killed has left its marker behind.
  if (marker && Math.abs(Date.now() - marker.mtimeMs) > ROUND_LIFE_MS) leaveQueue(env);
  try {
    writeFileSync(markerPath(env), '', { flag: 'wx', mode: 0o600 });
    return true;
  } catch {
    return false;
  }
}
