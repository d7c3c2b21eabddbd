import { type Connection, type StoreName, storeOf } from './connection.ts';
import type { NamedFiles } from './named-files.ts';
import { storeErrors } from './store-errors.ts';

type Store = new (connection: Connection, signal: AbortSignal) => NamedFiles;

const STORES: Record<StoreName, () => Promise<Store>> = {
  webdav: async () => (await import('./stores/webdav.ts')).WebDavFolder,
  github: async () => (await import('./stores/github.ts')).GitHubFolder,
  gitea: async () => (await import('./stores/gitea.ts')).GiteaFolder,
  s3: async () => (await import('./stores/s3.ts')).S3Folder,
  dropbox: async () => (await import('./stores/dropbox.ts')).DropboxFolder,
  folder: async () => (await import('./stores/local-folder.ts')).LocalFolder,
};

/** Loads the store's code. The folder serves for one round, or until `signal`. */
export async function openFolder(connection: Connection, signal: AbortSignal): Promise<NamedFiles> {
  const name = storeOf(connection);
  if (!Object.hasOwn(STORES, name)) throw storeErrors.unknown_store();
  return new (await STORES[name]())(connection, signal);
}
