import { execFile } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
} from 'node:fs';
import { connect, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Agent } from '../../../src/cli/agent/agent.ts';
import { PROTOCOL, readLine, toLine } from '../../../src/cli/agent/protocol.ts';
import { createHost } from '../../../src/cli/device/host.ts';
import { readSyncState, removeDevice } from '../../../src/sync/state.ts';
import { spendCounter } from '../../../src/vault/accounts.ts';
import { exportKey } from '../../../src/vault/exported-key.ts';
import { writePreference } from '../../../src/vault/preferences.ts';
import { lacks } from '../../support/programs.ts';
import { draft, importDrafts, PASSPHRASE } from '../../support/vault.ts';
import { installCommand } from '../installed.ts';
import {
  AT_59,
  CODE_AT_59,
  eventually,
  joinedComputer,
  NOTE,
  procFile,
  sendRaw,
  WITH_PASSPHRASE,
} from './support.ts';

const command = installCommand();

describe.runIf(process.platform === 'linux')('tumbler unlock', () => {
  test.skipIf(lacks('script'))('asks once, outlives its terminal, and ends on lock', async () => {
    const { env, home, run, background } = await joinedComputer(command);
    const terminal = command.inTerminal('tumbler unlock', env);
    await terminal.waitFor('Passphrase: ');
    terminal.type(`${PASSPHRASE}\r`);
    const { code, out } = await terminal.ended;
    expect(code).toBe(0);
    expect(out).toContain('locks after 5 minutes');
    expect(out).not.toContain(PASSPHRASE);

    expect(await run(AT_59)).toEqual(CODE_AT_59);
    expect((await run(['list'])).out).toContain('Larkmail');
    expect((await run(['unlock'])).errors).toContain('Unlocked.');
    expect(await run(['lock'])).toEqual({ code: 0, out: '', errors: 'Locked.\n' });
    expect(background()).toEqual([]);
    expect(readdirSync(home)).toEqual(['tumbler-vault']);
    expect(await run(AT_59)).toMatchObject({ code: 1, out: '' });
    expect(await run(['lock'])).toMatchObject({ code: 0, errors: 'Tumbler is already locked.\n' });
  });

  test('keeps none of the descriptors that a shell had open', async () => {
    const { env, background } = await joinedComputer(command);
    const held = join(command.folder, 'held');
    await promisify(execFile)('bash', ['-c', `tumbler unlock 63> ${held}`], {
      env: { ...command.env, ...env, ...WITH_PASSPHRASE },
    });
    expect(readlinkSync(`/proc/${background()[0]}/fd/63`)).toBe('/dev/null');
  });

  test('keeps the passphrase and the key out of arguments, environment and disk', async () => {
    const { home, vault, socket, run, background } = await joinedComputer(command);
    await run(['unlock'], { ...WITH_PASSPHRASE, NODE_OPTIONS: '--no-warnings', COPY: PASSPHRASE });
    expect(await run(['code', 'bank'])).toMatchObject({ out: '755224\n' });
    const [pid] = background();
    expect(procFile(pid, 'environ')).not.toContain('NODE_OPTIONS');
    expect(procFile(pid, 'limits')).toMatch(/Max core file size +0 +0/);
    expect(readlinkSync(`/proc/${pid}/cwd`)).toBe('/');
    expect(statSync(dirname(socket)).mode & 0o777).toBe(0o700);
    expect(statSync(socket).mode & 0o777).toBe(0o600);

    const requests = [
      { type: 'status' },
      { type: 'names', words: [] },
      { type: 'code', request: { words: ['larkmail'] } },
      { type: 'code', request: { words: ['ida'] } },
    ];
    const answers = await Promise.all(
      requests.map((request) => sendRaw(socket, toLine({ protocol: PROTOCOL, ...request }))),
    );
    for (const answer of answers) expect(JSON.parse(answer)).toHaveProperty('result');
    const ofProcess = [procFile(pid, 'cmdline'), procFile(pid, 'environ')];
    await run(['lock']);
    const files = readdirSync(home, { recursive: true })
      .map((name) => join(home, name))
      .filter((path) => statSync(path).isFile())
      .map((path) => readFileSync(path, 'latin1'));
    expect(files).not.toEqual([]);
    const key = Buffer.from((await exportKey(vault)).base64, 'base64');
    const keyForms = ['base64url', 'base64', 'hex', 'latin1'].map((form) => key.toString(form));
    const seen = [...answers, ...ofProcess, ...files].join();
    for (const secret of [PASSPHRASE, NOTE, draft().secret, ...keyForms])
      expect(seen.includes(secret)).toBe(false);
  });

  test('opens no debugger on SIGUSR1', async () => {
    const { run, unlock, background } = await joinedComputer(command);
    await unlock();
    const [pid] = background();
    process.kill(pid, 'SIGUSR1');
    expect(await run(AT_59)).toEqual(CODE_AT_59);
    const listening = procFile(pid, 'net/tcp')
      .split('\n')
      .map((line) => line.trim().split(/\s+/))
      .filter((columns) => columns[3] === '0A')
      .map((columns) => `socket:[${columns[9]}]`);
    const held = readdirSync(`/proc/${pid}/fd`).flatMap((fd) => {
      try {
        return readlinkSync(`/proc/${pid}/fd/${fd}`);
      } catch {
        return [];
      }
    });
    expect(held.filter((target) => listening.includes(target))).toEqual([]);
  });

  test('survives junk, huge and half-sent requests', async () => {
    const { socket, run, unlock } = await joinedComputer(command);
    await unlock();
    const halfSent = connect(socket).on('error', () => undefined);
    halfSent.write('{"type":');
    const hasty = connect(socket, () => hasty.destroy());
    hasty.write(toLine({ protocol: PROTOCOL, type: 'names', words: [] }));
    const wrong = [
      { type: 'key' },
      { type: 'names', words: 'x' },
      { type: 'code', request: { words: ['larkmail'], at: '4000000000' } },
    ].map((request) => toLine({ protocol: PROTOCOL, ...request }));
    for (const junk of ['', '\n', 'null\n', '{"type"', Buffer.from([255, 0, 10]), ...wrong])
      expect(JSON.parse(await sendRaw(socket, junk)).error.key).toBe('agent.bad_request');
    await sendRaw(socket, 'x'.repeat(20_000_000));
    expect(await run(AT_59)).toEqual(CODE_AT_59);
    expect(await run(['lock'])).toMatchObject({ code: 0 });
  });

  test('gives no code far ahead without the passphrase', async () => {
    const { run, unlock } = await joinedComputer(command);
    await unlock();
    const later = ['code', 'larkmail', '--at', '20000000000'];
    expect(await run(later)).toMatchObject({
      code: 1,
      out: '',
      errors: expect.stringContaining('more than 5 minutes from now'),
    });
    expect(await run(later, WITH_PASSPHRASE)).toMatchObject({ code: 0, out: '353130\n' });
  });

  test('leaves one agent after kill -9 and several unlocks at once', async () => {
    const { socket, run, unlock, background } = await joinedComputer(command);
    await unlock();
    process.kill(background()[0], 'SIGKILL');
    await eventually(background).toEqual([]);
    expect(existsSync(socket)).toBe(true);
    expect((await run(['lock'])).errors).toContain('already locked');
    await Promise.all([unlock(), unlock(), unlock()]);
    await eventually(background).toHaveLength(1);
    expect(await run(AT_59)).toEqual(CODE_AT_59);
  });

  test('replaces an agent of another version, and takes no code from it', async () => {
    const { socket, run, unlock } = await joinedComputer(command);
    mkdirSync(dirname(socket), { mode: 0o700 });
    const other = createServer(async (client) => {
      if ((await readLine(client)).type === 'lock') other.close();
      client.end(toLine({ protocol: PROTOCOL + 1, result: { code: '000000' } }));
    });
    onTestFinished(() => void other.close());
    await once(other.listen(socket), 'listening');
    expect(await run(AT_59)).toMatchObject({
      code: 1,
      out: '',
      errors: expect.stringContaining('Another version'),
    });
    await unlock();
    expect(await run(AT_59)).toEqual(CODE_AT_59);
    expect(await sendRaw(socket, toLine({ protocol: 0, type: 'status' }))).toContain(
      'other_version',
    );
    await sendRaw(socket, toLine({ protocol: 0, type: 'lock' }));
    expect(existsSync(socket)).toBe(false);
  });

  test('uses no folder that others can enter', async () => {
    const { socket, run, unlock, background } = await joinedComputer(command);
    await unlock();
    chmodSync(dirname(socket), 0o755);
    for (const args of [AT_59, ['unlock']])
      expect((await run(args, WITH_PASSPHRASE)).errors).toContain('not a folder for you alone');
    await eventually(background).toEqual([]);
  });

  test('refuses a home too long for a socket, where codes still work', async () => {
    const { run } = await joinedComputer(command, 'h'.repeat(100));
    expect((await run(['unlock'], WITH_PASSPHRASE)).errors).toContain('too long for a socket');
    expect(await run(AT_59, WITH_PASSPHRASE)).toEqual(CODE_AT_59);
  });

  test('follows the vault’s auto-lock time, unless given --minutes with the passphrase', async () => {
    const { vault, run, unlock, background } = await joinedComputer(command);
    await unlock();
    expect(await run(['unlock', '--minutes', '0'])).toMatchObject({ code: 2 });
    expect(await run(['unlock', '--minutes', '90'])).toMatchObject({ code: 1 });
    await writePreference(vault, 'autoLockSeconds', 1);
    await run(['list']);
    await eventually(background).toEqual([]);
    expect(await unlock('--minutes', '90')).toContain('after 90 minutes');
    expect(await run(AT_59)).toEqual(CODE_AT_59);
  });

  test('ends when the home is erased, and does not make it again', async () => {
    const { home, unlock, background } = await joinedComputer(command);
    await unlock();
    rmSync(home, { recursive: true, maxRetries: 5 });
    await eventually(background).toEqual([]);
    expect(existsSync(home)).toBe(false);
  });

  test('sees other commands’ writes, and syncs both ways', async () => {
    const { vault, phone, sync, run, unlock, counterOnPhone } = await joinedComputer(command);
    await importDrafts(phone, [draft({ issuer: 'Remote', secret: 'A'.repeat(32) })]);
    await sync(phone);
    await unlock();
    await eventually(async () => (await run(['list'])).out).toContain('Remote');
    await importDrafts(vault, [draft({ issuer: 'Local', secret: 'B'.repeat(32) })]);
    expect((await run(['list'])).out).toContain('Local');
    const spent = await Promise.all([run(['code', 'bank']), run(['code', 'bank'])]);
    expect(spent.map(({ out }) => out).sort()).toEqual(['287082\n', '755224\n']);
    await eventually(counterOnPhone).toBe(2);
  });

  test('sends a counter before it ends', async () => {
    const { env, vault, counterOnPhone } = await joinedComputer(command);
    // Locking stands in for the exit, so that no later round can send the counter.
    const exit = vi.spyOn(process, 'exit').mockImplementation(() => vault.lock());
    onTestFinished(() => exit.mockRestore());
    const agent = new Agent(createHost(env), vault, env);
    await agent.start();
    await spendCounter(vault, vault.snapshot().accounts.find(({ type }) => type === 'hotp').id);
    await agent.end(3_600_000);
    expect(await counterOnPhone()).toBe(1);
  });

  test('warns on lock of a counter that it could not send', async () => {
    const { server, run, unlock } = await joinedComputer(command);
    server.settings.refuse = () => [500];
    await unlock();
    expect(await run(['code', 'bank'])).toMatchObject({ out: '755224\n' });
    expect(await run(['lock'])).toMatchObject({
      code: 0,
      errors: expect.stringMatching(/^Locked\.\nCaution: a counter may not have reached/),
    });
  });

  test('says on standard error that the computer was removed', async () => {
    const { vault, phone, sync, run, unlock } = await joinedComputer(command);
    await sync(phone);
    await removeDevice(phone, readSyncState(vault).deviceId);
    await sync(phone);
    await unlock();
    await eventually(() => run(AT_59)).toEqual({
      ...CODE_AT_59,
      errors: expect.stringMatching(/^This computer was removed.*\n$/),
    });
  });
});
