import { type IDBPDatabase, openDB } from 'idb';
import { backupFileName } from '../vault/header.ts';

const KEPT = 10;
const ACCESS = { mode: 'readwrite' } as const;

export interface BackupFolder extends FileSystemDirectoryHandle {
  queryPermission(access: typeof ACCESS): Promise<PermissionState>;
  requestPermission(access: typeof ACCESS): Promise<PermissionState>;
}

const picker = globalThis as { showDirectoryPicker?(options: object): Promise<BackupFolder> };

export const canChooseFolder = (): boolean => picker.showDirectoryPicker !== undefined;

/** `undefined` when the user cancels. */
export const chooseFolder = async (): Promise<BackupFolder | undefined> =>
  picker.showDirectoryPicker?.({ id: 'backups', ...ACCESS }).catch(() => undefined);

export const mayWriteTo = async (folder: BackupFolder): Promise<boolean> =>
  (await folder.queryPermission(ACCESS)) === 'granted';

/** Only during a tap. */
export const askToWriteTo = (folder: BackupFolder): Promise<unknown> =>
  folder.requestPermission(ACCESS);

// A handle cannot be encrypted, so it has a database of its own, by vault id.
async function withHandles<Result>(
  use: (database: IDBPDatabase) => Promise<Result>,
): Promise<Result> {
  const database = await openDB('tumbler-folder', 1, {
    upgrade: (created) => void created.createObjectStore('handles'),
  });
  return use(database).finally(() => database.close());
}

export const storedFolder = (vaultId: string): Promise<BackupFolder | undefined> =>
  withHandles((database) => database.get('handles', vaultId));

export const storeFolder = (vaultId: string, folder: BackupFolder | undefined): Promise<unknown> =>
  withHandles<unknown>((database) =>
    folder ? database.put('handles', folder, vaultId) : database.delete('handles', vaultId),
  );

/** Writes a backup, reads it back, and only then removes this copy's oldest ones: a folder may be shared. */
export async function writeToFolder(
  folder: BackupFolder,
  copyId: string,
  text: string,
  now: number,
): Promise<void> {
  const prefix = `tumbler-auto-${copyId.slice(0, 8)}`;
  const name = backupFileName(now, prefix);
  const file = await folder.getFileHandle(name, { create: true });
  try {
    const writer = await file.createWritable();
    await writer.write(text);
    await writer.close();
    if ((await (await file.getFile()).text()) !== text)
      throw new DOMException('', 'NotReadableError');
  } catch (error) {
    // An empty file would later count as one of those kept.
    await folder.removeEntry(name).catch(() => undefined);
    throw error;
  }
  const ours = new RegExp(`^${prefix}-[\\d-]+\\.json$`);
  const older: string[] = [];
  for await (const other of folder.keys())
    if (other !== name && ours.test(other)) older.push(other);
  for (const oldest of older.sort().slice(0, -(KEPT - 1))) await folder.removeEntry(oldest);
}

/** Puts a text file in the folder under its own name, unless the same is there already. */
export async function keepInFolder(folder: BackupFolder, file: File): Promise<void> {
  const handle = await folder.getFileHandle(file.name, { create: true });
  const present = await handle.getFile();
  if (present.size === file.size && (await present.text()) === (await file.text())) return;
  try {
    // The browser swaps the content in only on closing, so a failure leaves an older copy whole.
    const writer = await handle.createWritable();
    await writer.write(file);
    await writer.close();
  } catch (error) {
    if (present.size === 0) await folder.removeEntry(file.name);
    throw error;
  }
}
