import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readdirSync } from 'node:fs';
import { devNull } from 'node:os';
import { parse, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { allowKeyExport } from '../../crypto/seal.ts';
import { readSyncState } from '../../sync/state.ts';
import { type ExportedKey, exportKey } from '../../vault/exported-key.ts';
import type { Vault } from '../../vault/vault.ts';
import { homeFolder } from '../device/home.ts';
import { resultOf, showWarning } from './client.ts';
import { agentErrors } from './errors.ts';
import { type Answer, readLine, type Status, toLine } from './protocol.ts';
import { givePass } from './round-passes.ts';
import { joinQueue, leaveQueue } from './round-queue.ts';
import { syncWarning } from './sync-warning.ts';

// A key can be handed on only if its vault was opened after this module was loaded.
allowKeyExport();

/** What the background process reads from its standard input, which is a pipe of its own. */
export interface Orders {
  task: 'stay open' | 'one round';
  key: ExportedKey;
  /** In place of the vault's auto-lock time. */
  idleSeconds?: number;
}

/** Only what Node needs to start and to reach a server. NODE_OPTIONS could open a debugger. */
const PASSED_ON =
  /^(SystemRoot|LD_LIBRARY_PATH|NODE_USE_(SYSTEM_CA|ENV_PROXY)|(HTTPS?|NO)_PROXY)$/i;
const PASSED_ON_PATHS = /^(NODE_EXTRA_CA_CERTS|SSL_CERT_(FILE|DIR))$/;

function backgroundEnv(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const passed: NodeJS.ProcessEnv = { TUMBLER_HOME: homeFolder(env) };
  for (const [name, value] of Object.entries(env)) {
    if (PASSED_ON.test(name)) passed[name] = value;
    else if (value && PASSED_ON_PATHS.test(name)) passed[name] = resolve(value);
  }
  return passed;
}

/** Node passes on descriptors such as that of a shell's `>(…)`, whose reader would wait for the child's end. */
function coverDescriptors(blank: number): (number | 'ignore')[] {
  const open = existsSync('/dev/fd') ? readdirSync('/dev/fd').map(Number) : [];
  const all = Array.from({ length: Math.max(0, ...open) + 1 }, (_, descriptor) =>
    open.includes(descriptor) ? blank : 'ignore',
  );
  return all.slice(3);
}

function spawnBackground(orders: Orders, env: NodeJS.ProcessEnv): ChildProcess {
  // The build puts every part of the command in one folder.
  const program = fileURLToPath(new URL('tumbler.js', import.meta.url));
  const command = [process.execPath, program, 'unlock', '--background'];
  // A core dump would put the key on the disk, and Node cannot forbid one by itself.
  if (existsSync('/bin/sh')) command.unshift('/bin/sh', '-c', 'ulimit -c 0; exec "$0" "$@"');
  const blank = openSync(devNull, 'r');
  const output = orders.task === 'stay open' ? 'pipe' : 'ignore';
  const child = spawn(command[0] as string, command.slice(1), {
    cwd: parse(program).root,
    env: backgroundEnv(env),
    detached: true,
    windowsHide: true,
    stdio: ['pipe', output, 'ignore', ...coverDescriptors(blank)],
  });
  closeSync(blank);
  if (orders.task === 'one round' && child.pid) givePass(env, child.pid);
  // The caller learns of a failed start from the missing answer, or by the `error` event.
  child.stdin?.on('error', () => undefined).end(toLine(orders));
  child.unref();
  return child;
}

/** Resolves once the agent answers at its socket. */
export async function startAgent(
  vault: Vault,
  env: NodeJS.ProcessEnv,
  idleSeconds?: number,
): Promise<Status> {
  const key = await exportKey(vault);
  const child = spawnBackground({ task: 'stay open', key, idleSeconds }, env);
  let code = 'EPIPE';
  child.on('error', (error: NodeJS.ErrnoException) => {
    code = error.code ?? code;
  });
  const answer = child.stdout && (await readLine(child.stdout));
  child.stdout?.destroy();
  if (!answer) throw agentErrors.not_started({ code });
  return resultOf(answer as Answer, env);
}

/** Has another process run one round, and says so if syncing has long been in trouble. */
export async function syncInBackground(vault: Vault, env: NodeJS.ProcessEnv): Promise<void> {
  await showWarning(syncWarning(vault, Date.now()), env);
  if (!readSyncState(vault)) return;
  const key = await exportKey(vault);
  if (!joinQueue(env)) return;
  spawnBackground({ task: 'one round', key }, env).on('error', () => leaveQueue(env));
}
