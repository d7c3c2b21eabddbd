import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DiskStore } from '../../../src/cli/device/disk-store.ts';
import { homeFolder } from '../../../src/cli/device/home.ts';
import { noticeOf } from '../../../src/cli/device/notices.ts';
import { openDevice } from '../../../src/cli/device/open.ts';
import { parseRevision, writeRevision } from '../../../src/cli/device/revision-file.ts';
import { withSyncLock } from '../../../src/cli/device/sync-lock.ts';
import { readSyncState } from '../../../src/sync/state.ts';
import { unlockVault } from '../../../src/vault/access.ts';
import { addAccount, spendCounter } from '../../../src/vault/accounts.ts';
import { vaultErrors } from '../../../src/vault/errors.ts';
import { findVault } from '../../../src/vault/find.ts';
import { runs } from '../../support/property-runs.ts';
import { cheapPassphrase, draft, newVault, PASSPHRASE } from '../../support/vault.ts';
import { newFolder } from './support.ts';

/** `disk.before` runs ahead of each call to the file system, and may hold it up or fail it. */
const disk = vi.hoisted(() => ({ before: undefined }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const watched = ['open', 'link', 'unlink', 'readdir', 'readFile', 'stat'].map((name) => [
    name,
    async (...args) => {
      await disk.before?.(name, ...args);
      return real[name](...args);
    },
  ]);
  return { ...real, ...Object.fromEntries(watched) };
});
afterEach(() => {
  disk.before = undefined;
  vi.restoreAllMocks();
});

async function counterVault(folder = join(newFolder(), 'home', 'vault')) {
  const { vault } = await newVault({ store: new DiskStore(folder) });
  await addAccount(vault, draft({ type: 'hotp' }));
  const [{ id }] = vault.snapshot().accounts;
  const open = () =>
    unlockVault({ store: new DiskStore(folder), now: Date.now }, cheapPassphrase());
  const spend = async (by = vault) => (await spendCounter(by, id)).counter;
  return { folder, vault, open, spend };
}

function beforeFirst(call, task) {
  disk.before = async (name) => {
    if (name !== call) return;
    disk.before = undefined;
    await task();
  };
}

describe('the store on disk', () => {
  test('gives each of many writers a counter of its own, and keeps one file', async () => {
    const { folder, open, spend } = await counterVault();
    const vaults = await Promise.all(Array.from({ length: 12 }, open));
    const counters = await Promise.all([...vaults, ...vaults].map((vault) => spend(vault)));
    expect(counters.sort((a, b) => a - b)).toEqual([...Array(24).keys()]);
    expect(readdirSync(folder)).toEqual(['26.json']);
  });

  test.each(['open', 'link'])(
    'a writer that stalls before “%s” cannot take a number that has been freed again',
    async (call) => {
      const { open, spend } = await counterVault();
      const other = await open();
      beforeFirst(call, async () => {
        for (let times = 0; times < 3; times++) await spend(other);
      });
      expect(await spend()).toBe(3);
      expect(await spend(other)).toBe(4);
    },
  );

  test('a reader whose file is removed under it takes the next one', async () => {
    const { folder, spend } = await counterVault();
    beforeFirst('readFile', spend);
    expect((await new DiskStore(folder).read(0)).revision).toBe(3);
  });

  test('a writer that dies at any step leaves the old state or the new, and blocks nobody', async () => {
    const { folder, open, spend } = await counterVault();
    const advances = new Set();
    let last = await spend();
    for (let steps = 0, isDone = false; !isDone; steps++) {
      const dying = await open();
      let left = steps;
      disk.before = () => {
        if (left-- <= 0) throw new Error('killed');
      };
      const printed = await spend(dying).catch(() => undefined);
      isDone = left >= 0;
      disk.before = undefined;
      const next = await spend(await open());
      expect(next).toBeGreaterThan(printed ?? last);
      expect(readdirSync(folder)).toHaveLength(1);
      advances.add(next - last);
      last = next;
    }
    expect([...advances]).toEqual([1, 2]);
  });

  test('a stalled writer neither revives an erased vault nor writes into the next one', async () => {
    const first = await counterVault();
    beforeFirst('link', () => new DiskStore(first.folder).erase());
    await expect(first.spend()).rejects.toMatchObject({ key: 'vault.erased' });
    expect(readdirSync(first.folder)).toEqual([]);

    const { folder, spend } = await counterVault();
    let next: Awaited<ReturnType<typeof counterVault>>;
    beforeFirst('open', async () => {
      await new DiskStore(folder).erase();
      next = await counterVault(folder);
    });
    await expect(spend()).rejects.toMatchObject({ key: 'vault.locked' });
    expect(await next.spend()).toBe(0);
  });

  test('does not repeat a task for a conflict of its own', async () => {
    const task = vi.fn(() => Promise.reject(vaultErrors.conflict()));
    await expect(new DiskStore(newFolder()).exclusively(task)).rejects.toThrow();
    expect(task).toHaveBeenCalledOnce();
  });

  test('names a full disk, and keeps the vault as it was', async () => {
    const { spend } = await counterVault();
    beforeFirst('open', () => Promise.reject(Object.assign(new Error(), { code: 'ENOSPC' })));
    await expect(spend()).rejects.toThrow(/cannot save in .*ENOSPC/);
    expect(await spend()).toBe(0);
  });

  test.each([0, 0o277])('is for this user alone under the umask %o', async (umask) => {
    const folder = join(newFolder(), 'home', 'vault');
    const earlier = process.umask(umask);
    await counterVault(folder).finally(() => process.umask(earlier));
    const paths = [join(folder, '..'), folder, join(folder, '2.json')];
    expect(paths.map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o700, 0o600]);
  });

  test.each([
    ['damaged', () => ''],
    ['damaged', (text) => text.slice(0, -9)],
    ['damaged', (text) => text.replace('"revision":2', '"revision":1')],
    ['newer', (text) => text.replace('"version":1', '"version":2')],
  ])('reports a %s file, and never falls back on an older counter', async (cause, spoil) => {
    const { folder } = await counterVault();
    const text = readFileSync(join(folder, '2.json'), 'utf8');
    writeFileSync(join(folder, '1.json'), text.replace('"revision":2', '"revision":1'));
    writeFileSync(join(folder, '2.json'), spoil(text));
    await expect(findVault(new DiskStore(folder))).rejects.toMatchObject({
      key: `cli_home.${cause}`,
    });
  });

  test('takes no other JSON for a revision', () => {
    const sound = { revision: 1, header: {}, records: [['id', 1, 'AAAA']] };
    expect(parseRevision(writeRevision(sound))).toMatchObject(sound);
    const member = fc.constantFrom('revision', 'header', 'records');
    const property = fc.property(member, fc.jsonValue(), (name, value) => {
      const parsed = parseRevision(writeRevision({ ...sound, [name]: value }));
      if (parsed === 'damaged') return;
      expect(Number.isInteger(parsed.revision)).toBe(true);
      expect(parsed.header.constructor).not.toBe(Array);
      for (const [id, , data] of parsed.records) expect([id, data]).toEqual([`${id}`, `${data}`]);
    });
    fc.assert(property, runs(1));
  });

  test('opens the frozen home', async () => {
    const home = newFolder();
    cpSync('test/cli/device/fixtures/revision-9.txt', join(home, 'tumbler-vault/9.json'));
    vi.spyOn(console, 'error').mockReturnValue();
    const vault = await openDevice({ TUMBLER_HOME: home, TUMBLER_PASSWORD: PASSPHRASE });
    const { accounts } = vault.snapshot();
    expect(accounts).toMatchObject([{ issuer: 'Larkmail', secret: draft().secret, counter: 7 }]);
    expect(readSyncState(vault)).toMatchObject({ deviceName: 'laptop · Terminal', user: 'ida' });
    expect(noticeOf(vault).key).toBe('cliNoticeTexts.keyReplaced');
    expect((await spendCounter(vault, accounts[0].id)).counter).toBe(7);
  });
});

describe('the sync lock', () => {
  test('admits one at a time', async () => {
    const folder = newFolder();
    let inside = 0;
    async function round() {
      const seen = ++inside;
      await pause(10);
      inside--;
      return seen;
    }
    const rounds = Array.from({ length: 6 }, () => withSyncLock(folder, round));
    expect(await Promise.all(rounds)).toEqual(Array(6).fill(1));
    expect(readdirSync(folder)).toEqual([]);
  });

  test('passes over the claims of a dead process, and of one whose id is in use again', async () => {
    const folder = newFolder();
    const claimOf = (pid) => join(folder, `${pid}.${'0'.repeat(32)}.sync`);
    writeFileSync(claimOf(spawnSync(process.execPath, ['-v']).pid), '');
    writeFileSync(claimOf(process.ppid), '');
    utimesSync(claimOf(process.ppid), 1, 1);
    // With the clock stopped, the dead claim cannot merely expire.
    vi.spyOn(Date, 'now').mockReturnValue(Date.now());
    expect(await withSyncLock(folder, async () => readdirSync(folder))).toHaveLength(1);
  });
});

test.each([
  ['linux', { TUMBLER_HOME: '/chosen' }, '/chosen'],
  ['linux', { XDG_DATA_HOME: '/data' }, '/data/tumbler'],
  ['linux', { XDG_DATA_HOME: 'relative', TUMBLER_HOME: '' }, '/ida/.local/share/tumbler'],
  ['darwin', {}, '/ida/Library/Application Support/Tumbler'],
  ['win32', { LOCALAPPDATA: '/local' }, '/local/Tumbler'],
])('the home on %s with %o', (platform, env, home) => {
  expect(homeFolder({ HOME: '/ida', ...env }, platform)).toBe(home);
});
