import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { startWebDav } from '../../../e2e/support/webdav.ts';
import { socketPath } from '../../../src/cli/agent/folder.ts';
import { DiskStore } from '../../../src/cli/device/disk-store.ts';
import { vaultFolder } from '../../../src/cli/device/home.ts';
import { runRound } from '../../../src/core/sync-loop.ts';
import { allowKeyExport } from '../../../src/crypto/seal.ts';
import { newSyncState, putSyncState } from '../../../src/sync/state.ts';
import { restoreVault } from '../../../src/vault/restore.ts';
import {
  backUp,
  draft,
  importDrafts,
  newVault,
  openBackup,
  PASSPHRASE,
} from '../../support/vault.ts';

allowKeyExport();

export const NOTE = 'a private note';
export const WITH_PASSPHRASE = { TUMBLER_PASSWORD: PASSPHRASE };
/** The code of RFC 6238 for the time 59, and of RFC 4226 for the counter 1. */
export const AT_59 = ['code', 'larkmail', '--at', '59'];
export const CODE_AT_59 = { code: 0, out: '287082\n', errors: '' };

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 100 });

export const procFile = (pid, name) => readFileSync(`/proc/${pid}/${name}`, 'utf8');

/** The processes that this installation has detached for this home. */
function backgroundOf(file, home) {
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => {
      try {
        if (!procFile(pid, 'cmdline').includes(`${file}\0unlock\0--background`)) return false;
        return procFile(pid, 'environ').split('\0').includes(`TUMBLER_HOME=${home}`);
      } catch {
        return false;
      }
    });
}

/** A home that shares a vault with a phone through a WebDAV server. `vault` is the home's copy. */
export async function joinedComputer(command, homeName = 'home') {
  const server = await startWebDav();
  const home = join(mkdtempSync(join(command.folder, 'c')), homeName);
  const env = { TUMBLER_HOME: home };
  const background = () => backgroundOf(command.file, home);
  onTestFinished(async () => {
    for (const pid of background()) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch {
        // It has just ended by itself.
      }
    }
    await eventually(background).toEqual([]);
    server.stop();
  });

  const { vault: phone } = await newVault();
  await importDrafts(phone, [draft({ note: NOTE }), draft({ type: 'hotp', issuer: 'Bank' })]);
  const options = { store: new DiskStore(vaultFolder(env)), now: Date.now };
  const vault = await restoreVault(options, await openBackup(await backUp(phone)));
  const connectTo = (one, connection) =>
    one.change((change) => putSyncState(change, newSyncState(connection, 'Device')));
  const sync = (one) => runRound(one, { now: Date.now }, new AbortController().signal);
  for (const one of [phone, vault]) {
    await connectTo(one, server.connection);
    await sync(one);
  }

  const run = (args, more = {}) => command.run(args, { ...env, ...more });
  return {
    home,
    env,
    server,
    phone,
    vault,
    run,
    background,
    connectTo,
    sync,
    socket: socketPath(env),
    async unlock(...args) {
      const outcome = await run(['unlock', ...args], WITH_PASSPHRASE);
      expect(outcome).toMatchObject({ code: 0, out: '' });
      return outcome.errors;
    },
    async counterOnPhone() {
      await sync(phone);
      return phone.snapshot().accounts.find(({ type }) => type === 'hotp').counter;
    },
  };
}

/** All that the socket says to these bytes. */
export function sendRaw(path, bytes) {
  return new Promise((resolve) => {
    let text = '';
    const socket = connect(path).setEncoding('utf8');
    socket.on('data', (chunk) => {
      text += chunk;
    });
    socket.on('error', () => undefined).on('close', () => resolve(text));
    socket.end(bytes);
  });
}
