import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { homeFolder } from '../device/home.ts';
import { agentErrors } from './errors.ts';

/** The limit of macOS and the BSDs. Node would silently cut a longer path short. */
const LONGEST_SOCKET_PATH = 103;

export const agentFolder = (env: NodeJS.ProcessEnv): string =>
  join(homeFolder(env), 'tumbler-agent');

export const socketPath = (env: NodeJS.ProcessEnv): string => join(agentFolder(env), 'socket');

/** Why this computer can have no socket, if it cannot. */
export function socketObstacle(env: NodeJS.ProcessEnv): Error | undefined {
  if (process.platform === 'win32') return agentErrors.windows();
  const excess = Buffer.byteLength(socketPath(env)) - LONGEST_SOCKET_PATH;
  if (excess <= 0) return undefined;
  const path = homeFolder(env);
  return agentErrors.path_too_long({ path, longest: Buffer.byteLength(path) - excess });
}

/** Whether the socket's folder exists. Throws if another user could reach or replace the socket. */
export function hasPrivateFolder(env: NodeJS.ProcessEnv): boolean {
  const path = agentFolder(env);
  let found: ReturnType<typeof lstatSync>;
  try {
    found = lstatSync(path);
  } catch {
    // Opening the vault will say what is wrong with the home.
    return false;
  }
  if (found.isDirectory() && found.uid === process.getuid?.() && (found.mode & 0o077) === 0)
    return true;
  throw agentErrors.not_private({ path });
}
