import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

function defaultHome(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  const user = env.HOME || homedir();
  // Not the roaming profile, which would make several computers one device.
  if (platform === 'win32')
    return join(env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Tumbler');
  if (platform === 'darwin') return join(user, 'Library', 'Application Support', 'Tumbler');
  const { XDG_DATA_HOME: chosen = '' } = env;
  return join(isAbsolute(chosen) ? chosen : join(user, '.local', 'share'), 'tumbler');
}

/** Where the command keeps all that it stores. The folder may not exist yet. */
export const homeFolder = (env: NodeJS.ProcessEnv, platform = process.platform): string =>
  resolve(env.TUMBLER_HOME || defaultHome(env, platform));

/** Holds the encrypted copy and the sync lock, apart from whatever else is in the home. */
export const vaultFolder = (env: NodeJS.ProcessEnv): string =>
  join(homeFolder(env), 'tumbler-vault');
