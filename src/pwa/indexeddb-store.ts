import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, unwrap } from 'idb';
import { randomId } from '../crypto/random.ts';
import { CatalogException } from '../i18n/exception.ts';
import { vaultErrors } from '../vault/errors.ts';
import type { SealedRecord } from '../vault/records.ts';
import { type Commit, DATABASE, type StoredVault, type VaultStore } from '../vault/store.ts';

const DATABASE_VERSION = 1;
const WRITE_LOCK = 'tumbler-vault';
/** Shared by every page and worker that uses this store. */
export const SYNC_LOCK = 'tumbler-sync';
export const SIGNAL_CHANNEL = 'tumbler';
const HEAD = 'head';

interface Head {
  header: unknown;
  revision: number;
  /** Lets a retry tell whether its first attempt went through. */
  commitId: string;
}

interface Schema extends DBSchema {
  vault: { key: typeof HEAD; value: Head };
  records: {
    key: string;
    value: SealedRecord & { revision: number };
    indexes: { revision: number };
  };
}

type Database = IDBPDatabase<Schema>;

const errorName = (error: unknown): string => (error instanceof Error ? error.name : '');

const running = new Set<Pick<IDBTransaction, 'abort'>>();
let untilShown: Promise<unknown> | undefined;

function abort(transaction: Pick<IDBTransaction, 'abort'>): void {
  try {
    transaction.abort();
  } catch {
    // The transaction had already ended.
  }
}

// WebKit freezes a transaction along with a page that it keeps for the Back button, and every other
// page's writes then wait for it. So such a page ends its transactions, and starts none.
globalThis.addEventListener?.('pagehide', ({ persisted }) => {
  if (!persisted) return;
  untilShown = new Promise((resolve) => addEventListener('pageshow', resolve, { once: true }));
  running.forEach(abort);
});

function begin<Mode extends IDBTransactionMode>(
  database: Database,
  mode: Mode,
): IDBPTransaction<Schema, ['vault', 'records'], Mode> {
  const transaction = database.transaction(['vault', 'records'] as ['vault', 'records'], mode, {
    durability: 'strict',
  });
  const end = (): boolean => running.delete(transaction);
  running.add(transaction);
  transaction.done.then(end, end);
  return transaction;
}

async function readFrom(database: Database, sinceRevision: number): Promise<StoredVault> {
  const transaction = begin(database, 'readonly');
  const store = transaction.objectStore('records');
  const [head, records] = await Promise.all([
    transaction.objectStore('vault').get(HEAD),
    sinceRevision === 0
      ? store.getAll()
      : store.index('revision').getAll(IDBKeyRange.lowerBound(sinceRevision, true)),
    transaction.done,
  ]);
  if (head === undefined) return { header: undefined, revision: 0, records };
  // A head without a header is damage, which must not pass for "no vault yet".
  return { header: head?.header ?? null, revision: head?.revision ?? 0, records };
}

// Awaits nothing but IndexedDB itself: anything else would end the transaction in Firefox.
async function commitTo(database: Database, commit: Commit, commitId: string): Promise<void> {
  const transaction = begin(database, 'readwrite');
  const head = await transaction.objectStore('vault').get(HEAD);
  if (head?.commitId === commitId) return;
  if ((head?.revision ?? 0) !== commit.baseRevision) throw vaultErrors.conflict();
  const revision = commit.baseRevision + 1;
  try {
    // Unwrapped: a promise for each request would slow a large import.
    const records = unwrap(transaction.objectStore('records')) as IDBObjectStore;
    // In the order of their keys, many records are replaced a fifth sooner.
    const sorted = [...commit.records].sort((a, b) => (a.id < b.id ? -1 : 1));
    for (const { id, data } of sorted) records.put({ id, data, revision });
    await transaction.objectStore('vault').put({ header: commit.header, revision, commitId }, HEAD);
  } catch (error) {
    // A request that throws, unlike one that fails, would let the earlier ones commit.
    const cause = transaction.error ?? error;
    abort(transaction);
    throw cause;
  }
  await transaction.done;
}

async function eraseFrom(database: Database): Promise<void> {
  const transaction = begin(database, 'readwrite');
  await Promise.all([
    transaction.objectStore('vault').clear(),
    transaction.objectStore('records').clear(),
    transaction.done,
  ]);
}

/** `onSuperseded` is called when a newer release, in another tab, needs the database. */
export function createIndexedDbStore(onSuperseded: () => void): VaultStore {
  let connection: Promise<Database> | undefined;

  function disconnect(): void {
    connection?.then((database) => database.close()).catch(() => undefined);
    connection = undefined;
  }

  function connect(): Promise<Database> {
    connection ??= openDB<Schema>(DATABASE, DATABASE_VERSION, {
      upgrade(database) {
        database.createObjectStore('vault');
        database
          .createObjectStore('records', { keyPath: 'id' })
          .createIndex('revision', 'revision');
      },
      blocking() {
        disconnect();
        onSuperseded();
      },
      terminated: disconnect,
    });
    return connection;
  }

  // Safari drops connections in the background, so each operation gets a second, fresh one.
  async function withDatabase<Result>(
    operation: (database: Database) => Promise<Result>,
    explain: (failures: readonly string[]) => Error,
  ): Promise<Result> {
    const failures: string[] = [];
    for (;;) {
      try {
        const database = await connect();
        await untilShown;
        return await operation(database);
      } catch (error) {
        if (error instanceof CatalogException) throw error;
        disconnect();
        if (errorName(error) === 'VersionError') throw vaultErrors.newer();
        failures.push(errorName(error));
        if (failures.length === 2) throw explain(failures);
      }
    }
  }

  function explainWriteFailure(failures: readonly string[]): Error {
    // An attempt that lost its connection may have gone through, whatever became of the other.
    if (failures.some((name) => name === 'UnknownError' || name === 'InvalidStateError'))
      return vaultErrors.write_unconfirmed();
    return failures.includes('QuotaExceededError')
      ? vaultErrors.storage_full()
      : vaultErrors.write_failed();
  }

  return {
    read: (sinceRevision) =>
      withDatabase(
        (database) => readFrom(database, sinceRevision),
        () => vaultErrors.read_failed(),
      ),
    commit(commit) {
      const commitId = randomId();
      return withDatabase((database) => commitTo(database, commit, commitId), explainWriteFailure);
    },
    erase() {
      const asked = untilShown;
      return withDatabase((database) => {
        // If the page was left in between, another may have made a new vault.
        if (untilShown !== asked) throw vaultErrors.write_unconfirmed();
        return eraseFrom(database);
      }, explainWriteFailure);
    },
    exclusively: async (task) => navigator.locks.request(WRITE_LOCK, task),
  };
}
