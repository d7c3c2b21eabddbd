import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, rmSync } from 'node:fs';
import { mkdir, rmdir } from 'node:fs/promises';
import { createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { type AutoLock, startAutoLock } from '../../core/auto-lock.ts';
import { correctedNow } from '../../core/clock.ts';
import type { Host } from '../../core/host.ts';
import { SyncRunner } from '../../core/sync-runner.ts';
import { readPreference } from '../../vault/preferences.ts';
import type { Vault } from '../../vault/vault.ts';
import { vaultSource } from '../codes/vault-source.ts';
import { vaultFolder } from '../device/home.ts';
import { noticeOf } from '../device/notices.ts';
import { withSyncLock } from '../device/sync-lock.ts';
import { hasUnsentChanges, mayHaveUnsentCounters } from '../device/unsent.ts';
import { forTerminal } from '../device/wording.ts';
import { failureAnswer, parseRequest } from './answers.ts';
import { agentStatus } from './client.ts';
import { agentErrors } from './errors.ts';
import { agentFolder, hasPrivateFolder, socketPath } from './folder.ts';
import { type Answer, PROTOCOL, type Request, readLine, type Status, toLine } from './protocol.ts';
import { LAST_ROUND_MS } from './round-passes.ts';
import { noteRound, syncWarning } from './sync-warning.ts';
import { agentTexts } from './texts.ts';

/** How often to look at the clock and the home, since a timer stands still during sleep. */
const WATCH_MS = 1_000;
const LONGEST_REQUEST = 64 * 1024;
const REQUEST_MS = 15_000;
/** Codes for any time would let a caller go on signing in long after the lock. */
const MINUTES_AHEAD = 5;

/** Keeps a vault open and in sync, answers at the socket, and ends the process when it locks. */
export class Agent {
  readonly #host: Host;
  readonly #vault: Vault;
  readonly #env: NodeJS.ProcessEnv;
  readonly #idleSeconds: number | undefined;
  readonly #sync: SyncRunner;
  /** The connections that asked to lock, and wait for the end. */
  readonly #lockers: Socket[] = [];
  #autoLock: AutoLock | undefined;
  #socketInode: number | undefined;
  #isEnding = false;

  constructor(host: Host, vault: Vault, env: NodeJS.ProcessEnv, idleSeconds?: number) {
    this.#host = host;
    this.#vault = vault;
    this.#env = env;
    this.#idleSeconds = idleSeconds;
    this.#sync = new SyncRunner(host);
  }

  get status(): Status {
    return { idleSeconds: this.#idleSeconds ?? readPreference(this.#vault, 'autoLockSeconds') };
  }

  /** Starts nothing if another agent has the socket, and resolves to that one's status. */
  async start(): Promise<Status | undefined> {
    const folder = agentFolder(this.#env);
    await mkdir(folder, { mode: 0o700 }).catch((error) => {
      if (error.code !== 'EEXIST') throw error;
    });
    // Under the folder's lock, so that of two agents neither takes the other's new socket for a stale one.
    const other = await withSyncLock(
      folder,
      async () => (await agentStatus(this.#env)) ?? void (await this.#listen()),
    );
    if (other) return other;
    // Nobody watches this process, so a clock that is set back locks it.
    const visibility = { isVisible: () => false, subscribe: () => () => undefined };
    this.#autoLock = startAutoLock(
      { ...this.#host, visibility },
      () => this.status.idleSeconds,
      () => this.end(),
    );
    setInterval(() => this.#isOpen(), WATCH_MS);
    const { syncStatus } = this.#sync;
    syncStatus.subscribe(() => {
      const { busy, problem } = syncStatus.get();
      // A note that cannot be stored is tried again after the next round.
      if (!busy) noteRound(this.#vault, problem).catch(() => undefined);
    });
    await this.#sync.start(this.#vault);
    return undefined;
  }

  async #listen(): Promise<void> {
    const path = socketPath(this.#env);
    rmSync(path, { force: true });
    const server = createServer({ allowHalfOpen: true }, (socket) => this.#serve(socket));
    await once(server.listen(path), 'listening');
    chmodSync(path, 0o600);
    this.#socketInode = lstatSync(path).ino;
  }

  /** False once the home has been erased, or opened to other users. */
  #hasSocket(): boolean {
    try {
      return (
        hasPrivateFolder(this.#env) && lstatSync(socketPath(this.#env)).ino === this.#socketInode
      );
    } catch {
      return false;
    }
  }

  /** Locks first if it is time to. */
  #isOpen(): boolean {
    this.#autoLock?.check();
    const isErased = this.#vault.isErased || !existsSync(vaultFolder(this.#env));
    if (this.#vault.isLocked || isErased || !this.#hasSocket()) this.end();
    return !this.#isEnding;
  }

  async #serve(socket: Socket): Promise<void> {
    const timer = setTimeout(() => socket.destroy(), REQUEST_MS);
    const sent = await readLine(socket, LONGEST_REQUEST);
    let answer: Answer;
    try {
      const request = parseRequest(sent);
      if (request.type === 'lock') {
        // The connection closes with the process, which tells the caller that the key is gone.
        clearTimeout(timer);
        this.#lockers.push(socket);
        return this.end();
      }
      // A caller that gets no answer takes the vault for locked.
      if (!this.#isOpen()) return void socket.destroy();
      answer = { protocol: PROTOCOL, result: await this.#resultFor(request) };
      if (request.type === 'code') answer.warning = this.#warning();
    } catch (error) {
      answer = failureAnswer(forTerminal(error, this.#env));
    }
    socket.end(toLine(answer));
    socket.on('close', () => clearTimeout(timer));
  }

  async #resultFor(request: Request): Promise<unknown> {
    if (request.type === 'renew') this.#autoLock?.noteActivity();
    if (request.type !== 'names' && request.type !== 'code') return this.status;
    const { clock } = this.#host;
    await this.#vault.refresh();
    const source = vaultSource(this.#vault, clock);
    if (request.type === 'names') return source.names(request.words);
    if ((request.request.at ?? 0) > correctedNow(clock, this.#vault) / 1000 + MINUTES_AHEAD * 60)
      throw agentErrors.too_far_ahead({ minutes: MINUTES_AHEAD });
    const answer = await source.code(request.request);
    if (!('refusal' in answer)) this.#autoLock?.noteActivity();
    return answer;
  }

  #warning(): Answer['warning'] {
    const notice = noticeOf(this.#vault);
    return notice ? [notice] : syncWarning(this.#vault, this.#host.clock.now());
  }

  async #sendUnsent(): Promise<void> {
    if (await hasUnsentChanges(this.#vault)) await this.#sync.syncFirst();
  }

  /** Locks, and ends the process. The socket stays until then, so that `tumbler lock` can wait. */
  async end(patienceMs = LAST_ROUND_MS): Promise<void> {
    if (this.#isEnding) return;
    this.#isEnding = true;
    // What is not sent now is safe on the disk, and goes with the next command's round.
    if (this.#hasSocket())
      await Promise.race([this.#sendUnsent().catch(() => undefined), sleep(patienceMs)]);
    const isUnsent = await mayHaveUnsentCounters(this.#vault).catch(() => false);
    if (this.#hasSocket()) {
      rmSync(socketPath(this.#env), { force: true });
      await rmdir(agentFolder(this.#env)).catch(() => undefined);
    }
    const warning = isUnsent ? [agentTexts.unsentCounter()] : undefined;
    for (const socket of this.#lockers) socket.write(toLine({ protocol: PROTOCOL, warning }));
    process.exit();
  }
}
