import { execFile } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { startWebDav } from '../../e2e/support/webdav.ts';
import { buildCommand } from '../../scripts/support/build-command.ts';
import { planImport } from '../../src/account/import-plan.ts';
import { DiskStore } from '../../src/cli/device/disk-store.ts';
import { vaultFolder } from '../../src/cli/device/home.ts';
import { runRound } from '../../src/core/sync-loop.ts';
import { deriveHere } from '../../src/crypto/derive.ts';
import { readFile } from '../../src/formats/read-file.ts';
import { newSyncState, putSyncState } from '../../src/sync/state.ts';
import type { Connection } from '../../src/sync/store.ts';
import { createVault } from '../../src/vault/access.ts';
import { importAccounts } from '../../src/vault/import.ts';
import { passphraseCredential } from '../../src/vault/passphrase.ts';
import { makeLinks } from '../accounts.ts';
import { compared, type Row, summarise } from '../report.ts';
import { interleave, median } from '../samples.ts';

const PASSPHRASE = 'correct horse battery';
/** Two words that find one of `makeLinks(1_000)` by searching, not by its exact name. */
const WORDS = ['goo', '919'];

async function seedHome(env: NodeJS.ProcessEnv, connection: Connection): Promise<void> {
  const options = { store: new DiskStore(vaultFolder(env)), now: Date.now };
  const vault = await createVault(options, passphraseCredential(PASSPHRASE, deriveHere));
  const links = new TextEncoder().encode(makeLinks(1_000).join('\n'));
  const { accounts } = await readFile(links, { derive: deriveHere });
  await importAccounts(
    vault,
    planImport([], accounts, () => undefined),
  );
  await vault.change((change) => putSyncState(change, newSyncState(connection, 'Terminal')));
  const clock = { now: Date.now, steady: Date.now };
  const { failure } = await runRound(vault, clock, new AbortController().signal);
  if (failure) throw failure;
}

/** Until the round that follows a locked command has ended, so that it slows no other reading. */
async function afterRound(env: NodeJS.ProcessEnv): Promise<void> {
  do await pause(100);
  while (readdirSync(vaultFolder(env)).some((name) => !name.endsWith('.json')));
  await pause(100);
}

async function measure(folder: string, connection: Connection): Promise<Row[]> {
  const env = { PATH: process.env.PATH, LANG: 'en_US.UTF-8', TUMBLER_HOME: join(folder, 'home') };
  const withPassphrase = { ...env, TUMBLER_PASSWORD: PASSPHRASE };
  const [tumbler, derive] = [join(folder, 'dist/cli/tumbler.js'), join(folder, 'derive.mjs')];
  buildCommand(join(folder, 'dist'));
  copyFileSync('package.json', join(folder, 'package.json'));
  buildSync({
    entryPoints: ['bench/derive-once.ts'],
    outfile: derive,
    bundle: true,
    format: 'esm',
    platform: 'node',
    loader: { '.wasm': 'dataurl' },
  });
  await seedHome(env, connection);

  const node = (args: string[], given = env) =>
    promisify(execFile)(process.execPath, args, { env: given });
  async function time(args: string[], given = env): Promise<number> {
    const start = performance.now();
    await node(args, given);
    return performance.now() - start;
  }

  const { locked, derivation, bare } = await interleave(7, {
    async locked() {
      const taken = await time([tumbler, 'code', ...WORDS], withPassphrase);
      await afterRound(env);
      return taken;
    },
    derivation: async () => Number((await node([derive])).stdout),
    bare: () => time(['-e', '0']),
  });
  await node([tumbler, 'unlock'], withPassphrase);
  await afterRound(env);
  const { unlocked, ...floor } = await interleave(21, {
    unlocked: () => time([tumbler, 'code', ...WORDS]),
    'node -e 0': () => time(['-e', '0']),
  }).finally(() => node([tumbler, 'lock']));

  const allowed = [1.5 * median(derivation) + 2 * median(bare)];
  return [
    compared('`tumbler code`, unlocked, 1,000 accounts', unlocked, floor, { atMost: 2 }),
    {
      ...compared('The same, locked', locked, { allowed }, { atMost: 1 }),
      beside: `1.5 × a derivation of ${summarise(derivation, 'ms')} + 2 × node -e 0 of ${summarise(bare, 'ms')}`,
    },
  ];
}

export async function command(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'tumbler-'));
  const server = await startWebDav();
  try {
    return await measure(folder, server.connection);
  } finally {
    server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
