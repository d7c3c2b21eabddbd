import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { vaultFolder } from '../../../src/cli/device/home.ts';
import { createHost } from '../../../src/cli/device/host.ts';
import { computerName } from '../../../src/cli/device/join.ts';
import { parseCode } from '../../../src/cli/device/join-code.ts';
import { noticeOf } from '../../../src/cli/device/notices.ts';
import { askAndUnlock } from '../../../src/cli/device/open.ts';
import { syncNow } from '../../../src/cli/device/sync-now.ts';
import { cliErrors } from '../../../src/cli/errors.ts';
import { replaceKey } from '../../../src/core/ways-in.ts';
import { CatalogException } from '../../../src/i18n/exception.ts';
import { connectionCode } from '../../../src/sync/connection.ts';
import {
  activePeers,
  newSyncState,
  putSyncState,
  readSyncState,
  removeDevice,
} from '../../../src/sync/state.ts';
import { addAccount, spendCounter } from '../../../src/vault/accounts.ts';
import { slotsOf } from '../../../src/vault/header.ts';
import { replaceSlot } from '../../../src/vault/keys.ts';
import { generateRecoveryCode } from '../../../src/vault/recovery-code.ts';
import { runs } from '../../support/property-runs.ts';
import { newDevice, startSite } from '../../support/site.ts';
import { cheapPassphrase, draft, PASSPHRASE } from '../../support/vault.ts';
import { dropbox, gitea, github, s3, webdav } from '../../sync/stores/mocks.ts';
import { tumbler } from '../support.ts';
import { filesUnder, newFolder } from './support.ts';

const NEW_PASSPHRASE = 'a new passphrase';

/** What the user will type at the prompts. With nothing left, there is no terminal. */
const answers = vi.hoisted(() => []);
vi.mock('../../../src/cli/password-prompt.ts', () => ({
  askPassword: async () => answers.shift() ?? Promise.reject(cliErrors.no_terminal()),
}));
// At the tests' low cost, setting up WebAssembly would take longer than the derivation.
vi.mock('../../../src/cli/derive-key.ts', async () => ({
  deriveKey: (await import('../../../src/crypto/derive.ts')).deriveHere,
}));
afterEach(() => {
  answers.length = 0;
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const counterOf = (vault) => vault.snapshot().accounts.find(({ type }) => type === 'hotp').counter;

/** A phone with two accounts, which syncs through the site or through a mock of another store. */
async function newPhone(site, mock) {
  const phone = await newDevice(site, 'Kettle');
  await addAccount(phone.vault, draft({ type: 'hotp' }));
  const recoveryCode = mock ? undefined : await phone.turnOn();
  if (mock)
    await phone.vault.change((change) =>
      putSyncState(change, newSyncState(mock.connection, 'phone')),
    );
  await phone.sync();
  const state = () => readSyncState(phone.vault);
  const peers = () => activePeers(phone.vault, state());
  return { ...phone, recoveryCode, peers, code: () => connectionCode(state()) };
}

async function setUp(makeMock) {
  const site = startSite();
  site.now = Date.now;
  const mock = makeMock?.();
  const network = { isDown: false };
  site.instead = (url, init) => {
    if (network.isDown) throw new TypeError('fetch failed');
    if (mock) return mock.answer(new Request(url, init));
    if (url === 'https://otp.example.com/')
      return new Response(null, { headers: { 'Tumbler-Storage': 'storage/' } });
  };
  const env = { TUMBLER_HOME: newFolder(), TUMBLER_PASSWORD: PASSPHRASE };
  const open = () => askAndUnlock(createHost(env), env);
  const computer = {
    env,
    open,
    join(code, ...args) {
      vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([`${code}\r\n`]));
      return tumbler(['join', ...args], env);
    },
    leave: (...args) => tumbler(['leave', ...args], env),
    sync: async () => syncNow(createHost(env), await open()),
    notice: async () => noticeOf(await open())?.key.split('.')[1],
    async spend() {
      const vault = await open();
      await spendCounter(vault, vault.snapshot().accounts.find(({ type }) => type === 'hotp').id);
    },
  };
  return { site, mock, network, computer, phone: await newPhone(site, mock) };
}

async function joined(makeMock) {
  const made = await setUp(makeMock);
  expect(await made.computer.join(made.phone.code())).toMatchObject({ code: 0, errors: '' });
  await made.phone.sync();
  return made;
}

const failure = (text) => ({ code: 1, out: '', errors: expect.stringContaining(text) });

describe('joining', () => {
  test.each(Object.entries({ site: undefined, webdav, s3, github, gitea, dropbox }))(
    'through %s syncs both ways, and stores nothing readable',
    async (_, makeMock) => {
      const { phone, computer } = await joined(makeMock);
      expect(phone.peers()).toMatchObject([[expect.any(String), { name: computerName() }]]);
      await phone.add('Otter');
      await phone.sync();
      await computer.spend();
      expect(await computer.sync()).toBeUndefined();
      await phone.sync();
      expect(counterOf(phone.vault)).toBe(1);
      expect((await computer.open()).snapshot().accounts).toHaveLength(3);

      const [file, ...others] = filesUnder(computer.env.TUMBLER_HOME);
      const text = readFileSync(file, 'utf8');
      const decoded = JSON.parse(text).records.map(([, , data]) => atob(data));
      const { password, address } = readSyncState(phone.vault);
      for (const secret of ['Larkmail', draft().secret, password, address, PASSPHRASE])
        expect(text + decoded.join()).not.toContain(secret);
      expect(others).toEqual([]);
    },
  );

  test('by recovery code takes only the vault’s own passphrase, and changes no slot', async () => {
    const { phone, computer } = await setUp();
    const { slots } = phone.vault.header;
    const byCode = () => computer.join(phone.recoveryCode.toLowerCase(), 'otp.example.com');
    computer.env.TUMBLER_PASSWORD = 'correct horse batterx';
    expect(await byCode()).toEqual(failure('Wrong passphrase'));
    expect(readdirSync(computer.env.TUMBLER_HOME)).toEqual([]);

    computer.env.TUMBLER_PASSWORD = undefined;
    answers.push('a slip', PASSPHRASE);
    expect((await byCode()).out).toContain('Accounts: 2');
    await phone.sync();
    expect(phone.peers()).toHaveLength(1);
    expect(phone.vault.header.slots).toEqual(slots);
  });

  test('twice keeps unsent counters, and adds no device', async () => {
    const { phone, computer } = await joined();
    await computer.spend();
    expect(await computer.join(phone.code())).toMatchObject({ code: 0, errors: '' });
    await phone.sync();
    expect([counterOf(phone.vault), phone.peers().length]).toEqual([1, 1]);
  });

  test('another vault is refused, and changes nothing', async () => {
    const { site, computer } = await joined();
    const before = filesUnder(computer.env.TUMBLER_HOME);
    const stranger = await newPhone(site);
    expect(await computer.join(stranger.code())).toEqual(failure('already joined another vault'));
    expect(filesUnder(computer.env.TUMBLER_HOME)).toEqual(before);
  });

  test('never takes or repeats a code in its arguments', async () => {
    const { site, phone, computer } = await setUp();
    const { recoveryCode } = phone;
    site.requests.length = 0;
    for (const args of [
      [phone.code()],
      phone.code().split(' '),
      [recoveryCode],
      [recoveryCode.slice(0, -1)],
      [recoveryCode.replaceAll('-', '.')],
      recoveryCode.split('-'),
      ['otp.example.com', recoveryCode],
      [`--code=${phone.code()}`],
    ]) {
      const outcome = await computer.join(recoveryCode, ...args);
      expect(outcome).toEqual(failure('reads it from standard input'));
      expect(outcome.errors).not.toContain(recoveryCode.slice(0, 4));
    }
    expect(site.requests).toEqual([]);
  });

  test('explains each code that cannot work', async () => {
    const { phone, computer } = await setUp();
    const local = 'TUMBLER-SYNC 2 {"store":"folder","address":"folder:1"}';
    for (const [code, text, ...args] of [
      ['', 'No code was given'],
      ['hello', 'neither a connection code nor a recovery code'],
      [phone.code().slice(0, -20), 'incomplete'],
      ['TUMBLER-SYNC 3 {}', 'newer Tumbler'],
      [local, 'folder on another device'],
      [phone.recoveryCode, 'needs the address'],
      [phone.recoveryCode.slice(0, -1), 'has 32 characters', 'otp.example.com'],
      [await generateRecoveryCode(), 'no backup for that recovery code', 'otp.example.com'],
    ])
      expect(await computer.join(code, ...args)).toEqual(failure(text));
  });

  test('any text is a code or a catalogued error', () => {
    const start = fc.constantFrom('', 'TUMBLER-SYNC ', 'TUMBLER-SYNC 1 ', 'TUMBLER-SYNC 2 ');
    const members = fc.dictionary(fc.constantFrom('store', 'address', 'password'), fc.jsonValue());
    const rest = fc.oneof(fc.string(), members.map(JSON.stringify));
    const property = fc.asyncProperty(start, rest, (first, second) =>
      parseCode(first + second, undefined).then(
        (code) => 'connection' in code,
        (error) => error instanceof CatalogException,
      ),
    );
    return fc.assert(property, runs(1));
  });

  test('does not blame CORS for a server that breaks off', async () => {
    const { site, phone, computer } = await setUp(webdav);
    site.instead = (_, { method }) =>
      method === 'HEAD' ? new Response() : Promise.reject(new TypeError('fetch failed'));
    expect(await computer.join(phone.code())).toEqual(failure('The server did not answer'));
  });

  test('names the computer within the app’s limit', () => {
    expect(computerName('idas-laptop.local')).toBe('idas-laptop · Terminal');
    expect(computerName('x'.repeat(63))).toHaveLength(40);
  });
});

describe('what happens on the phone', () => {
  test('a new passphrase arrives, and ends the old one once it is typed', async () => {
    const { phone, computer } = await joined();
    await replaceSlot(phone.vault, cheapPassphrase(), cheapPassphrase(NEW_PASSPHRASE));
    await phone.sync();
    await computer.sync();
    expect(await computer.notice()).toBe('newPassphrase');
    computer.env.TUMBLER_PASSWORD = NEW_PASSPHRASE;
    expect(await computer.notice()).toBeUndefined();
    computer.env.TUMBLER_PASSWORD = PASSPHRASE;
    await expect(computer.open()).rejects.toThrow('Wrong passphrase');
  });

  test('joining again brings a new passphrase without the old one', async () => {
    const { phone, computer } = await joined();
    await replaceSlot(phone.vault, cheapPassphrase(), cheapPassphrase(NEW_PASSPHRASE));
    await phone.sync();
    computer.env.TUMBLER_PASSWORD = NEW_PASSPHRASE;
    expect(await computer.join(phone.code())).toMatchObject({ code: 0, errors: '' });
    expect(slotsOf((await computer.open()).header, 'passphrase')).toHaveLength(1);
  });

  test.each(Object.entries({ site: undefined, webdav }))(
    'a replaced key is reported through %s, and joining again keeps the counters',
    async (_, makeMock) => {
      const { phone, computer } = await joined(makeMock);
      const oldCode = phone.code();
      await replaceKey(phone.vault, cheapPassphrase(), cheapPassphrase(NEW_PASSPHRASE));
      await phone.sync();
      await computer.spend();
      await computer.sync();
      expect(await computer.notice()).toBe('keyReplaced');
      expect(await computer.leave()).toEqual(failure('Nothing was erased'));
      if (!makeMock) expect(await computer.join(oldCode)).toEqual(failure('from before'));

      computer.env.TUMBLER_PASSWORD = NEW_PASSPHRASE;
      expect(await computer.join(phone.code())).toEqual(failure('has another passphrase'));
      answers.push(PASSPHRASE);
      expect(await computer.join(phone.code())).toMatchObject({ code: 0, errors: '' });
      expect(await computer.notice()).toBeUndefined();
      await phone.sync();
      expect([counterOf(phone.vault), phone.peers().length]).toEqual([1, 1]);
    },
  );

  test.each([true, false])('joining undoes a removal (already heard of: %s)', async (hasHeard) => {
    const { phone, computer } = await joined();
    await removeDevice(phone.vault, phone.peers()[0][0]);
    await phone.sync();
    await computer.spend();
    if (hasHeard) await computer.sync();
    expect(await computer.notice()).toBe(hasHeard ? 'removed' : undefined);
    expect(await computer.join(phone.code())).toMatchObject({ code: 0, errors: '' });
    await phone.sync();
    expect([counterOf(phone.vault), phone.peers().length]).toEqual([1, 1]);
  });

  test('a revoked password is reported', async () => {
    const { mock, computer } = await joined(webdav);
    mock.fault = 'credential';
    await computer.sync();
    expect(await computer.notice()).toBe('refused');
  });
});

describe('leaving', () => {
  test('waits until its counters are sent, and erases only Tumbler’s files', async () => {
    const { phone, computer, network } = await setUp();
    const home = computer.env.TUMBLER_HOME;
    writeFileSync(join(home, '1.json'), 'mine');
    chmodSync(home, 0o755);
    await computer.join(phone.code());
    expect(statSync(home).mode & 0o777).toBe(0o755);
    writeFileSync(join(vaultFolder(computer.env), 'notes.txt'), 'mine');
    await computer.spend();
    network.isDown = true;
    expect(await computer.leave()).toEqual(failure('Nothing was erased'));
    network.isDown = false;
    expect((await computer.leave()).out).toMatch(/is erased.*The app lists/s);
    await phone.sync();
    expect(counterOf(phone.vault)).toBe(1);
    expect(filesUnder(home).map((path) => readFileSync(path, 'utf8'))).toEqual(['mine', 'mine']);
    await expect(computer.open()).rejects.toThrow('Run “tumbler join”');
    expect((await computer.leave()).out).toContain('nothing to erase');
  });

  test('needs --force after a failed sync, even when nothing is unsent', async () => {
    const { computer, network } = await joined();
    network.isDown = true;
    expect(await computer.leave()).toMatchObject({
      code: 1,
      errors: expect.stringMatching(/could not sync\..+\n.*last copy.*--force.*lost for good/),
    });
    expect((await computer.open()).snapshot().accounts).toHaveLength(2);
    expect(await computer.leave('--force')).toMatchObject({ code: 0, errors: '' });
    expect(existsSync(vaultFolder(computer.env))).toBe(false);
  });

  test('by force erases a damaged copy, which nothing else touches', async () => {
    const { phone, computer } = await joined();
    const [file] = filesUnder(computer.env.TUMBLER_HOME);
    writeFileSync(file, '{');
    expect(await computer.join(phone.code())).toEqual(failure('is damaged'));
    expect(await computer.leave()).toEqual(failure('is damaged'));
    expect((await computer.leave('--force')).code).toBe(0);
    expect((await computer.join(phone.code())).code).toBe(0);
  });
});
