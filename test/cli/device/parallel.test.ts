import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { vaultFolder } from '../../../src/cli/device/home.ts';
import { createHost } from '../../../src/cli/device/host.ts';
import { addAccount } from '../../../src/vault/accounts.ts';
import { lacks, oathtool } from '../../support/programs.ts';
import { draft, newVault, PASSPHRASE } from '../../support/vault.ts';
import { installCommand } from '../installed.ts';
import { newFolder } from './support.ts';

const command = installCommand();
const RUNS = 12;

async function counterHome() {
  const env = { TUMBLER_HOME: newFolder(), TUMBLER_PASSWORD: PASSPHRASE };
  const { vault } = await newVault({ store: createHost(env).store });
  await addAccount(vault, draft({ type: 'hotp' }));
  async function codesSpent() {
    await vault.refresh();
    const [{ counter, secret }] = vault.snapshot().accounts;
    return Array.from({ length: counter }, (_, at) => `${oathtool(secret, `-c${at}`)}\n`);
  }
  const code = async () => (await command.run(['code', 'larkmail'], env)).out;
  return { env, code, codesSpent };
}

test.skipIf(lacks('oathtool'))('commands at once each print another code', async () => {
  const { code, codesSpent } = await counterHome();
  const printed = await Promise.all(Array.from({ length: RUNS }, code));
  expect(printed.sort()).toEqual((await codesSpent()).sort());
});

test.skipIf(lacks('oathtool'))('commands that are killed as they save repeat no code', async () => {
  const { env, code, codesSpent } = await counterHome();
  const doomed = Array.from({ length: RUNS }, () =>
    spawn(process.execPath, [command.file, 'code', 'larkmail'], {
      env: { ...command.env, ...env },
    }),
  );
  const outputs = doomed.map(async ({ stdout }) => (await stdout.toArray()).join(''));
  const endings = doomed.map((child) => once(child, 'close'));
  // Each step of anyone's commit kills one of them.
  const watcher = watch(vaultFolder(env), () => doomed.pop()?.kill('SIGKILL'));
  onTestFinished(() => watcher.close());
  const survivors = await Promise.all(Array.from({ length: RUNS / 2 }, code));
  expect((await Promise.all(endings)).map(([, signal]) => signal)).toContain('SIGKILL');

  const last = await code();
  const printed = [...(await Promise.all(outputs)).filter(Boolean), ...survivors, last];
  const spent = await codesSpent();
  expect(new Set(printed).size).toBe(printed.length);
  expect(spent).toEqual(expect.arrayContaining(printed));
  expect(last).toBe(spent.at(-1));
});
