import { randomId } from '../../crypto/random.ts';
import { MAX_FILE_BYTES } from '../../formats/limits.ts';
import {
  askToWriteTo,
  chooseFolder,
  type FolderHandle,
  mayWriteTo,
  StoredHandles,
} from '../../vault/folder-handles.ts';
import type { Connection } from '../connection.ts';
import { syncErrors } from '../errors.ts';
import { deviceIdsIn } from '../folder.ts';
import { NamedFiles } from '../named-files.ts';
import { storeErrors } from '../store-errors.ts';

/** By the connection's address. */
const syncFolders = new StoredHandles('tumbler-sync-folder');

/** Only during a tap. `undefined` when the user cancels. Forgets all other folders but `current`. */
export async function chooseSyncFolder(current?: Connection): Promise<Connection | undefined> {
  const chosen = await chooseFolder('sync');
  if (!chosen) return undefined;
  const former = current && (await syncFolders.get(current.address));
  const isSame = await former?.isSameEntry(chosen).catch(() => false);
  const address = current && isSame ? current.address : `folder:${randomId()}`;
  await syncFolders.deleteAllBut(current?.address);
  await syncFolders.put(address, chosen);
  return { store: 'folder', address, user: chosen.name, password: '' };
}

/** Only during a tap. */
export async function askForSyncFolder({ address }: Connection): Promise<void> {
  const folder = await syncFolders.get(address);
  if (folder) await askToWriteTo(folder);
}

function explain(error: unknown): unknown {
  if (!(error instanceof DOMException)) return error;
  if (error.name === 'NotFoundError') return syncErrors.missing_folder();
  if (error.name === 'QuotaExceededError') return syncErrors.full();
  // The program that carries the folder has the file open, or has just replaced it.
  const isBusy = ['NotReadableError', 'InvalidStateError', 'AbortError'].includes(error.name);
  return isBusy ? syncErrors.busy() : syncErrors.no_access();
}

function unlessAbsent(error: unknown): undefined {
  if (!(error instanceof DOMException && error.name === 'NotFoundError')) throw error;
}

/** A folder on this device, which another program carries to the other devices. */
export class LocalFolder extends NamedFiles {
  readonly #address: string;
  readonly #signal: AbortSignal;
  #directory: FolderHandle | undefined;

  constructor({ address }: Connection, signal: AbortSignal) {
    super();
    this.#address = address;
    this.#signal = signal;
  }

  protected listDevices(): Promise<string[]> {
    return this.#use(async (directory) => {
      const names: string[] = [];
      for await (const [name, { kind }] of directory.entries())
        if (kind === 'file') names.push(name);
      return deviceIdsIn(names);
    });
  }

  protected get(name: string): Promise<string | undefined> {
    return this.#use((directory) =>
      directory
        .getFileHandle(name)
        .then((handle) => handle.getFile())
        // One past the size limit reads as a damaged file.
        .then((file) => (file.size > MAX_FILE_BYTES ? '' : file.text()), unlessAbsent),
    );
  }

  protected put(name: string, text: string): Promise<void> {
    return this.#use(async (directory) => {
      const handle = await directory.getFileHandle(name, { create: true });
      try {
        // The browser swaps the content in only on closing, so half a file is never carried off.
        const writer = await handle.createWritable();
        await writer.write(text);
        await writer.close();
      } catch (error) {
        // Other devices would report an empty file as damaged.
        if ((await handle.getFile()).size === 0) await directory.removeEntry(name);
        throw error;
      }
    });
  }

  protected delete(name: string): Promise<void> {
    return this.#use((directory) => directory.removeEntry(name).catch(unlessAbsent));
  }

  async #use<Result>(work: (directory: FolderHandle) => Promise<Result>): Promise<Result> {
    this.#signal.throwIfAborted();
    this.#directory ??= await syncFolders.get(this.#address);
    if (!this.#directory) throw syncErrors.missing_folder();
    if (!(await mayWriteTo(this.#directory))) throw storeErrors.needs_permission();
    return work(this.#directory).catch((error) => {
      throw explain(error);
    });
  }
}
