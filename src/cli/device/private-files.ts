import { chmod, mkdir, open, readdir, unlink } from 'node:fs/promises';
import { dirname } from 'node:path';

export const errorCode = (error: unknown): string =>
  String((error as NodeJS.ErrnoException | undefined)?.code);

export function unlessMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
}

export const namesIn = async (folder: string): Promise<string[]> =>
  (await readdir(folder).catch(unlessMissing)) ?? [];

export const removeFile = (path: string): Promise<void> => unlink(path).catch(unlessMissing);

/** Puts a folder's list of names on disk. */
export async function flushFolder(folder: string): Promise<void> {
  // Windows cannot flush a folder, and journals its names.
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

/** Makes the folder and those above it. One that already holds something keeps its mode. */
export async function makePrivateFolder(folder: string): Promise<void> {
  const names = await readdir(folder).catch(unlessMissing);
  if (names?.length) return;
  if (!names) {
    const parent = dirname(folder);
    if (parent !== folder && !(await readdir(parent).catch(unlessMissing)))
      await makePrivateFolder(parent);
    await mkdir(folder, { mode: 0o700, recursive: true });
    await flushFolder(parent);
  }
  await chmod(folder, 0o700);
}

/** Makes a new file for this user alone, whatever the umask. Any text is on disk when it resolves. */
export async function writePrivateFile(path: string, text = ''): Promise<void> {
  const handle = await open(path, 'wx', 0o600);
  try {
    await handle.chmod(0o600);
    await handle.writeFile(text);
    if (text) await handle.sync();
  } finally {
    await handle.close();
  }
}
