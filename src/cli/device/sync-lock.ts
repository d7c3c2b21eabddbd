// One round of sync at a time, among all the commands on one home.
//
// Each contender makes a file of its own and then looks for others. It goes ahead only if it finds
// none, so two never do. No name is used twice, so removing a dead claim cannot remove a live one.
import { stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { randomId } from '../../crypto/random.ts';
import {
  errorCode,
  namesIn,
  removeFile,
  unlessMissing,
  writePrivateFile,
} from './private-files.ts';

const CLAIM = /^([1-9]\d*)\.[0-9a-f]{32}\.sync$/;
const RENEW_MS = 2_000;
/** A process id may have passed to another program, so a claim also ends unless it is renewed. */
const EXPIRY_MS = 20_000;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    // Another user's process is not one of our commands either.
    return false;
  }
}

/** Removes dead claims on the way. */
async function hasRival(folder: string, own: string): Promise<boolean> {
  for (const name of await namesIn(folder)) {
    const pid = CLAIM.exec(name)?.[1];
    const path = join(folder, name);
    const found = pid && path !== own && (await stat(path).catch(unlessMissing));
    if (!found) continue;
    if (isRunning(Number(pid)) && Math.abs(Date.now() - found.mtimeMs) < EXPIRY_MS) return true;
    await removeFile(path);
  }
  return false;
}

/** For when the vault is gone, and no round has anything left to do. */
export async function removeClaims(folder: string): Promise<void> {
  for (const name of await namesIn(folder))
    if (CLAIM.test(name)) await removeFile(join(folder, name));
}

async function claim(folder: string): Promise<string> {
  for (;;) {
    const path = join(folder, `${process.pid}.${randomId()}.sync`);
    await writePrivateFile(path);
    if (!(await hasRival(folder, path))) return path;
    await removeFile(path);
    await pause(20 + Math.random() * 200);
  }
}

export async function withSyncLock<Result>(
  folder: string,
  task: () => Promise<Result>,
): Promise<Result> {
  const path = await claim(folder).catch((error) => {
    // Where no claim can be written, no commit can be either, and the task's own error says why.
    if (!['ENOENT', 'EACCES', 'EROFS', 'ENOSPC', 'EDQUOT'].includes(errorCode(error))) throw error;
  });
  if (!path) return task();
  const renew = (): unknown => utimes(path, new Date(), new Date()).catch(() => undefined);
  const timer = setInterval(renew, RENEW_MS).unref();
  try {
    return await task();
  } finally {
    clearInterval(timer);
    await removeFile(path);
  }
}
