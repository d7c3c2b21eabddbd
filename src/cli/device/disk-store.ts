// A vault as numbered files, each of them whole. The highest number counts.
//
// Nothing is locked, so a killed command blocks nobody. A commit writes a draft and links it to the
// next number, which only one command can do. Removing old revisions frees their numbers again, so
// two rules keep a slow command from taking one: it checks its base only once its draft exists, and
// whoever removes revisions first removes the drafts that were meant for them.
import { link, readFile, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { randomId } from '../../crypto/random.ts';
import { CatalogException } from '../../i18n/exception.ts';
import { vaultErrors } from '../../vault/errors.ts';
import type { Commit, StoredVault, VaultStore } from '../../vault/store.ts';
import { homeErrors } from './errors.ts';
import {
  errorCode,
  flushFolder,
  makePrivateFolder,
  namesIn,
  removeFile,
  unlessMissing,
  writePrivateFile,
} from './private-files.ts';
import { fromRow, parseRevision, type Revision, toRow, writeRevision } from './revision-file.ts';

const REVISION = /^([1-9]\d{0,14})\.json$/;
const DRAFT = /^([1-9]\d{0,14})\.[0-9a-f]{32}\.draft$/;
const LONGEST_PAUSE_MS = 250;

interface NumberedFile {
  readonly path: string;
  readonly number: number;
}

export class DiskStore implements VaultStore {
  readonly #folder: string;
  /** Tells a commit that another command overtook from a conflict that the task itself raised. */
  readonly #lostRaces = new WeakSet<Error>();
  #queue: Promise<unknown> = Promise.resolve();
  #cached: { stamp: string; content: Revision } | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  async read(sinceRevision: number): Promise<StoredVault> {
    const latest = await this.#latest().catch((error) => this.#fail(homeErrors.unreadable, error));
    if (!latest) return { header: undefined, revision: 0, records: [] };
    const { header, revision, records } = latest;
    const written = records.filter(([, writtenAt]) => writtenAt > sinceRevision);
    return { header, revision, records: written.map(fromRow) };
  }

  commit(commit: Commit): Promise<void> {
    return this.#commit(commit).catch((error) => this.#fail(homeErrors.unwritable, error));
  }

  async erase(): Promise<void> {
    try {
      // Another command may commit between the listing and the removal.
      while (await this.#removeBefore(Number.POSITIVE_INFINITY));
      await flushFolder(this.#folder).catch(unlessMissing);
    } catch (error) {
      this.#fail(homeErrors.unwritable, error);
    }
  }

  /** Other commands are not kept out: a task whose commit they overtake is run again. */
  exclusively<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(async () => {
      for (let tries = 1; ; tries++) {
        try {
          return await task();
        } catch (error) {
          if (!this.#lostRaces.has(error as Error)) throw error;
          await pause(Math.random() * Math.min(10 * 2 ** tries, LONGEST_PAUSE_MS));
        }
      }
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Lowest number first. */
  async #list(): Promise<Record<'revisions' | 'drafts', NumberedFile[]>> {
    const names = await namesIn(this.#folder);
    const matching = (pattern: RegExp): NumberedFile[] =>
      names
        .map((name) => ({
          path: join(this.#folder, name),
          number: Number(pattern.exec(name)?.[1]),
        }))
        .filter(({ number }) => number > 0)
        .sort((a, b) => a.number - b.number);
    return { revisions: matching(REVISION), drafts: matching(DRAFT) };
  }

  async #latest(): Promise<Revision | undefined> {
    let missed: NumberedFile | undefined;
    for (;;) {
      // A listing that overlaps a commit can miss both the old file and the new one.
      const file = (await this.#list()).revisions.at(-1) ?? (await this.#list()).revisions.at(-1);
      if (!file) return undefined;
      if (file.number === missed?.number) throw homeErrors.damaged({ folder: this.#folder });
      const content = await this.#load(file).catch(unlessMissing);
      if (content) return content;
      missed = file;
    }
  }

  async #load({ path, number }: NumberedFile): Promise<Revision> {
    // After leaving and joining again, the same number is another file.
    const { ino, size, mtimeMs } = await stat(path);
    const stamp = [number, ino, size, mtimeMs].join();
    if (this.#cached?.stamp === stamp) return this.#cached.content;
    const content = parseRevision(await readFile(path, 'utf8'));
    if (content === 'newer') throw homeErrors.newer();
    if (content === 'damaged' || content.revision !== number)
      throw homeErrors.damaged({ folder: this.#folder });
    this.#cached = { stamp, content };
    return content;
  }

  async #baseOf({ baseRevision, header }: Commit): Promise<Revision | undefined> {
    const base = await this.#latest();
    const isOtherCopy = base && base.header.copyId !== header.copyId;
    if (isOtherCopy || (base?.revision ?? 0) !== baseRevision) throw this.#lostRace();
    return base;
  }

  async #commit(commit: Commit): Promise<void> {
    const base = await this.#baseOf(commit);
    if (!base) {
      await makePrivateFolder(dirname(this.#folder));
      await makePrivateFolder(this.#folder);
    }
    const revision = commit.baseRevision + 1;
    const rows = [...(base?.records ?? []), ...commit.records.map((one) => toRow(one, revision))];
    const records = [...new Map(rows.map((row) => [row[0], row])).values()];
    const draft = join(this.#folder, `${revision}.${randomId()}.draft`);
    try {
      await writePrivateFile(draft, writeRevision({ revision, header: commit.header, records }));
      await this.#baseOf(commit);
      await link(draft, join(this.#folder, `${revision}.json`));
    } catch (error) {
      throw ['EEXIST', 'ENOENT'].includes(errorCode(error)) ? this.#lostRace() : error;
    } finally {
      await removeFile(draft).catch(() => undefined);
    }
    await flushFolder(this.#folder);
    // The next commit removes whatever this one cannot.
    await this.#removeBefore(revision).catch(() => undefined);
  }

  /** Resolves to whether there was anything to remove. */
  async #removeBefore(kept: number): Promise<boolean> {
    const { drafts, revisions } = await this.#list();
    const outdated = [
      ...drafts.filter(({ number }) => number <= kept),
      ...revisions.filter(({ number }) => number < kept),
    ];
    for (const { path } of outdated) await removeFile(path);
    return outdated.length > 0;
  }

  #lostRace(): Error {
    const error = vaultErrors.conflict();
    this.#lostRaces.add(error);
    return error;
  }

  #fail(explain: (params: { folder: string; code: string }) => Error, error: unknown): never {
    if (error instanceof CatalogException) throw error;
    throw explain({ folder: this.#folder, code: errorCode(error) });
  }
}
