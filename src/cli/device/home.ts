import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

function dataFolder(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  const user = env.HOME || homedir();
  // Not the roaming profile, which would make several computers one device.
  if (platform === 'win32') return env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (platform === 'darwin') return join(user, 'Library', 'Application Support');
  const { XDG_DATA_HOME: chosen = '' } = env;
  return isAbsolute(chosen) ? chosen : join(user, '.local', 'share');
}

/** Where the command keeps all that it stores. The folder may not exist yet. */
export const homeFolder = (env: NodeJS.ProcessEnv, platform = process.platform): string =>
  resolve(env.TUMBLER_HOME || join(dataFolder(env, platform), 'tumbler'));

/** Holds the encrypted copy and the sync lock, apart from whatever else is in the home. */
export const vaultFolder = (env: NodeJS.ProcessEnv): string =>
  join(homeFolder(env), 'tumbler-vault');
