import { spawn } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { codeErrors } from './errors.ts';

/** A program that is still running by then is one that stays to serve the clipboard. */
const PATIENCE_MS = 3000;

/** The likeliest first. `needs` names the variable without which it has no desktop to reach. */
const PROGRAMS: { name: string; args?: string[]; needs?: string }[] = [
  { name: 'pbcopy' },
  { name: 'wl-copy', needs: 'WAYLAND_DISPLAY' },
  { name: 'xclip', args: ['-selection', 'clipboard'], needs: 'DISPLAY' },
  { name: 'xsel', args: ['--clipboard', '--input'], needs: 'DISPLAY' },
  // On Windows, and in its Linux.
  { name: 'clip.exe' },
];

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Resolves to whether the program took the text. */
function feed(
  file: string,
  args: string[],
  text: string,
  env: NodeJS.ProcessEnv,
): Promise<boolean> {
  const { TUMBLER_PASSWORD: _, ...withoutPassword } = env;
  // It may stay behind, and with our output in hand would keep a `$(...)` waiting.
  const child = spawn(file, args, {
    env: withoutPassword,
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: process.platform === 'linux',
    windowsHide: true,
  });
  child.stdin.on('error', () => undefined).end(text);
  child.unref();
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, true);
    function finish(status: unknown): void {
      clearTimeout(timer);
      resolve(status === 0);
    }
    child.on('error', finish).on('exit', finish);
  });
}

/** Gives what copies a text, or throws at once if no program here can. */
export function findClipboard(env: NodeJS.ProcessEnv): (text: string) => Promise<void> {
  const folders = (env.PATH ?? '').split(delimiter).filter(isAbsolute);
  for (const { name, args = [], needs } of PROGRAMS) {
    if (needs && !env[needs]) continue;
    const file = folders.map((folder) => join(folder, name)).find(isExecutable);
    if (!file) continue;
    return async (text) => {
      if (!(await feed(file, args, text, env))) throw codeErrors.copy_failed({ program: name });
    };
  }
  throw codeErrors.no_clipboard();
}
