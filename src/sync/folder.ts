import { CatalogException } from '../i18n/exception.ts';
import { storeErrors, syncErrors } from './errors.ts';
import type { Connection } from './store.ts';

/** What a store says of a file without sending it. */
export interface FileVersion {
  readonly tag: string;
  /** Whether the tag is a hash of the content, against which a download has been checked. */
  readonly isHash: boolean;
}

/** A store's own errors for the failures that stores share. Each names the cause and the remedy. */
export type StoreErrors = Readonly<
  Record<
    'credential' | 'missing' | 'forbidden' | 'full' | 'redirect' | 'cors' | 'unexpected',
    (() => CatalogException) & { readonly key: string }
  >
>;

/** Worded for a plain server with folders and passwords. */
export const SERVER_ERRORS: StoreErrors = {
  credential: syncErrors.wrong_password,
  missing: syncErrors.missing_folder,
  forbidden: syncErrors.no_access,
  full: syncErrors.full,
  redirect: syncErrors.redirect,
  cors: syncErrors.cors,
  unexpected: storeErrors.odd_answer,
};

/** What the site's storage has beside the devices' files. docs/protocols.md explains each. */
export interface Place {
  /** As last listed. */
  hasTicket(id: string): Promise<boolean>;
  /** Resolves once the ticket has been read back. */
  publishTicket(id: string, sealed: string): Promise<void>;
  retireTicket(id: string): Promise<void>;
  /** When a device left this place with the vault key, if one has. */
  readNotice(): Promise<number | undefined>;
  leaveNotice(former: Connection, at: number): Promise<void>;
}

/** Where the devices' files are kept. Failures are catalog exceptions. */
export interface Folder {
  /** `SERVER_ERRORS` when absent. */
  readonly errors?: StoreErrors;
  readonly place?: Place;
  /** The ids of the devices that have a file. */
  list(): Promise<string[]>;
  /** As last listed or written, where the store gives one. */
  versionOf?(deviceId: string): FileVersion | undefined;
  /** `undefined` when the device has no file. */
  read(deviceId: string): Promise<string | undefined>;
  write(deviceId: string, text: string): Promise<void>;
  remove(deviceId: string): Promise<void>;
}

export const errorsOf = (folder: Folder): StoreErrors => folder.errors ?? SERVER_ERRORS;

export const deviceFileName = (deviceId: string): string => `tumbler-sync-${deviceId}.json`;

/** The devices that these file names stand for. Conflict copies and temporary files are none. */
export const deviceIdsIn = (names: readonly string[]): string[] => [
  ...new Set(names.flatMap((name) => /^tumbler-sync-([0-9a-f]{32})\.json$/.exec(name)?.[1] ?? [])),
];

/** A server cannot hold sync back for longer, whatever it asks. */
export const LONGEST_WAIT_MS = 60 * 60_000;

const waits = new WeakMap<object, number>();

/** Notes, for `retryAfterMs`, the wait that came with `error`. */
export function withWait(error: Error, waitMs: number | undefined): Error {
  if (waitMs !== undefined) waits.set(error, Math.min(Math.max(waitMs, 0), LONGEST_WAIT_MS));
  return error;
}

/** The wait that the server asked for with this error, if it asked for one. */
export const retryAfterMs = (error: unknown): number | undefined =>
  error instanceof Error ? waits.get(error) : undefined;

/** Whether the other files are still worth a try after this failure. */
export function isAboutOneFile(error: unknown, folder: Folder): error is CatalogException {
  const { credential, ...others } = errorsOf(folder);
  if (!(error instanceof CatalogException) || error.key === credential.key) return false;
  return (
    error.key.startsWith('sync.') || Object.values(others).some(({ key }) => key === error.key)
  );
}
