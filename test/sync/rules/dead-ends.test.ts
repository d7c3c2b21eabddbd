import { describe, expect, test } from 'vitest';
import { syncErrors } from '../../../src/sync/errors.ts';
import { withWait } from '../../../src/sync/folder.ts';
import { adoptVault, readVaultFiles, unlockAny } from '../../../src/sync/join.ts';
import {
  putSyncState,
  readSyncState,
  removeDevice,
  withoutBackOff,
} from '../../../src/sync/state.ts';
import { syncOnce } from '../../../src/sync/sync-once.ts';
import { addAccount } from '../../../src/vault/accounts.ts';
import { backupStatus } from '../../../src/vault/backup-status.ts';
import { replaceVaultKey } from '../../../src/vault/keys.ts';
import { backUp, cheapPassphrase, draft, importDrafts, openBackup } from '../../support/vault.ts';
import { device, MemoryFolder, pair, syncAll, unconnected } from '../support.ts';

const isTold = ({ sync }) =>
  sync().then(
    () => false,
    ({ key }) => key === 'sync.removed',
  );
const uploadedCount = async (folder, { id }) =>
  (await openBackup(folder.files.get(id))).contents.accounts.size;

/** Makes the folder refuse some requests, and counts them all. */
function refusing(folder, refusal) {
  const seen = { requests: 0, refusal };
  for (const method of ['list', 'read', 'write']) {
    const send = folder[method].bind(folder);
    folder[method] = async (id, text) => {
      seen.requests++;
      const error = seen.refusal?.(method, id);
      if (error) throw error;
      return send(id, text);
    };
  }
  return seen;
}

test('two vaults in one folder are each offered to join, and after one has, only its laggards', async () => {
  const { folder, a, b } = await pair();
  const ours = new Map(folder.files);
  folder.files.clear();
  const c = await device(folder, { accounts: [draft({ issuer: 'Other' })] });
  folder.files = new Map([...ours, ...folder.files]);
  const join = async (one) => {
    const { warnings, joinableFiles } = await one.sync();
    expect(warnings[0].key).toBe('sync.other_vault');
    await adoptVault(one.vault, await unlockAny(joinableFiles, cheapPassphrase()));
  };
  expect((await c.sync()).joinableFiles).toHaveLength(2);
  await join(a);
  expect(await a.sync()).toMatchObject({
    warnings: [{ key: 'sync.old_vault' }],
    joinableFiles: [],
  });
  await join(b);
  await syncAll(b, a, c);
  for (const one of [a, b, c])
    expect([one.issuers(), (await one.sync()).warnings]).toEqual([['Larkmail', 'Other'], []]);
});

describe('removing a device', () => {
  test('deletes its file once that is merged, and tells it; it can connect again', async () => {
    const { folder, a, b } = await pair();
    await removeDevice(a.vault, b.id);
    await a.sync();
    expect([[...folder.files.keys()], await isTold(b), folder.files.size]).toEqual([
      [a.id],
      true,
      1,
    ]);
    await addAccount(b.vault, draft({ issuer: 'Meanwhile' }));
    await b.connect();
    await a.sync();
    expect(a.issuers()).toEqual(['Larkmail', 'Meanwhile']);
  });

  test.each([
    ['two remove each other', ({ a, b }) => removeDevice(b.vault, a.id)],
    [
      'the removed one has replaced the key',
      ({ b }) => replaceVaultKey(b.vault, cheapPassphrase(), cheapPassphrase()),
    ],
  ])('comes to rest when %s', async (_, act) => {
    const made = await pair();
    const { folder, a, b } = made;
    await act(made);
    await b.sync();
    await removeDevice(a.vault, b.id);
    await isTold(a);
    const { writes } = folder;
    const files = new Map(folder.files);
    for (let round = 0; round < 3; round++)
      expect([await isTold(a), await isTold(b)]).toContain(true);
    expect([folder.writes, folder.files]).toEqual([writes, files]);
    expect(files.has(b.id)).toBe(true);
  });

  test('a new device starts from the others’ files, not from what a removed one wrote later', async () => {
    const { folder, a, b } = await pair();
    await removeDevice(a.vault, b.id);
    b.clock.skew = 9e11;
    await addAccount(b.vault, draft({ issuer: 'Planted' }));
    await b.sync();
    await a.sync();
    expect((await device(folder)).issuers()).toEqual(['Larkmail']);
  });

  test('nor from a removed one’s later key', async () => {
    const { folder, a, b } = await pair();
    await replaceVaultKey(b.vault, cheapPassphrase(), cheapPassphrase());
    await b.sync();
    await removeDevice(a.vault, b.id);
    await addAccount(a.vault, draft({ issuer: 'Later' }));
    await a.sync();
    expect((await device(folder)).issuers()).toEqual(['Larkmail', 'Later']);
  });

  test('keeps a file that its device uploads during the round', async () => {
    const { folder, a, b } = await pair();
    await removeDevice(a.vault, b.id);
    refusing(folder, (method) => void (method === 'write' && folder.files.set(b.id, 'later')));
    await a.sync();
    expect(folder.files.get(b.id)).toBe('later');
  });

  test('asks once a round for a file that stays, and not before Retry-After has passed', async () => {
    const { folder, a, b } = await pair();
    await addAccount(b.vault, draft({ issuer: 'Unmerged' }));
    await b.sync();
    await removeDevice(a.vault, b.id);
    const asked = { times: 0, answer: undefined };
    refusing(folder, (_, id) => id === b.id && ++asked.times && asked.answer);
    const timesAsked = async () => {
      asked.times = 0;
      expect((await a.sync()).warnings).toEqual([]);
      return asked.times;
    };
    expect(await timesAsked()).toBe(1);
    asked.answer = withWait(syncErrors.busy(), 60_000);
    expect([await timesAsked(), await timesAsked()]).toEqual([1, 0]);
    a.clock.skew = 61_000;
    expect(await timesAsked()).toBe(1);
  });

  test('works, as does restoring, among 51 files', async () => {
    const { folder, a, b } = await pair();
    while (folder.files.size < 51) await device(folder);
    await a.sync();
    await removeDevice(a.vault, b.id);
    await a.sync();
    expect(folder.files.size).toBe(50);
  });
});

describe('a key replacement', () => {
  const STRANGER = 'f'.repeat(32);

  test.each(['a known device', 'a new one'])(
    'that the server fakes as %s stops no upload',
    async (who) => {
      const { folder, a, b } = await pair();
      const file = JSON.parse(folder.files.get(b.id));
      const fake = {
        ...file,
        keyId: STRANGER,
        formerKeyIds: [file.keyId],
        keyProofs: [`${'A'.repeat(38)}==`, 7],
      };
      folder.files.set(who === 'a new one' ? STRANGER : b.id, JSON.stringify(fake));
      await addAccount(a.vault, draft({ issuer: 'Later' }));
      expect(await a.sync()).toMatchObject({
        newKeyFiles: [],
        warnings: [{ key: 'sync.false_key' }],
      });
      expect(await uploadedCount(folder, a)).toBe(2);
    },
  );

  test('that the server fakes is mended by its device, or forgotten once it is deleted', async () => {
    const { folder, a, b } = await pair();
    const file = JSON.parse(folder.files.get(b.id));
    const fake = JSON.stringify({ ...file, keyId: STRANGER, formerKeyIds: [file.keyId] });
    for (const id of [b.id, STRANGER]) folder.files.set(id, fake);
    await syncAll(a, b);
    folder.files.delete(STRANGER);
    for (const { sync } of [a, b]) expect((await sync()).warnings).toEqual([]);
    expect(folder.files.size).toBe(2);
  });

  test('that is real stops uploads under the old key, also two keys on', async () => {
    const { folder, a, b } = await pair();
    for (let count = 0; count < 2; count++)
      await replaceVaultKey(b.vault, cheapPassphrase(), cheapPassphrase());
    await b.sync();
    await addAccount(a.vault, draft({ issuer: 'Later' }));
    expect((await a.sync()).newKeyFiles).toHaveLength(1);
    expect(await uploadedCount(folder, a)).toBe(1);
  });
});

test('one file that cannot be read does not stop a restore; with no other, its cause is named', async () => {
  const { folder, a } = await pair();
  const seen = refusing(
    folder,
    (method, id) => method === 'read' && id === a.id && syncErrors.no_access(),
  );
  const c = await device(folder);
  expect([c.issuers(), (await c.sync()).warnings]).toMatchObject([
    ['Larkmail'],
    [{ key: 'sync.unread_file' }],
  ]);
  seen.refusal = (method) => method === 'read' && syncErrors.server_error({ status: 500 });
  await expect(readVaultFiles(folder)).rejects.toMatchObject({ key: 'sync.server_error' });
});

test('a device that cannot read its own file still merges the others, says so, and is not backed up', async () => {
  const { folder, a, b } = await pair();
  await addAccount(b.vault, draft({ issuer: 'Theirs' }));
  await b.sync();
  const text = folder.files.get(a.id);
  refusing(folder, (method, id) => method === 'read' && id === a.id && syncErrors.no_access());
  expect((await a.sync()).warnings).toMatchObject([{ key: 'sync.unread_own_file' }]);
  expect([a.issuers(), folder.files.get(a.id)]).toEqual([['Larkmail', 'Theirs'], text]);
  expect(backupStatus(a.vault).unprotected).toHaveLength(2);
});

test('a new device uploads to a server that refuses to read missing files', async () => {
  const { folder } = await pair();
  refusing(
    folder,
    (method, id) => method === 'read' && !folder.files.has(id) && syncErrors.no_access(),
  );
  const c = await device(folder);
  expect(await uploadedCount(folder, c)).toBe(1);
  // And again once its file is lost.
  folder.files.delete(c.id);
  await c.sync();
  expect(await uploadedCount(folder, c)).toBe(1);
});

test('an import that a backup could not hold is refused whole, and one just below is backed up', async () => {
  const { vault, store } = await unconnected(new MemoryFolder());
  const large = (count) =>
    Array.from({ length: count }, (_, index) =>
      draft({ issuer: `${index}`, note: 'é'.repeat(500_000) }),
    );
  await expect(importDrafts(vault, large(38))).rejects.toMatchObject({ key: 'backup.no_room' });
  expect(store.records.size).toBe(0);
  await importDrafts(vault, large(37));
  expect((await backUp(vault)).length).toBeGreaterThan(49e6);
});

test('a refused password is not sent again, even after locking, until the user asks', async () => {
  const { folder, a } = await pair();
  const seen = refusing(folder, () => syncErrors.wrong_password());
  const reopened = async () => {
    const vault = await a.reopen();
    return syncOnce(vault, folder, readSyncState(vault), 1);
  };
  for (const sync of [a.sync, a.sync, reopened])
    await expect(sync()).rejects.toMatchObject({ key: 'sync.wrong_password' });
  expect(seen.requests).toBe(1);
  seen.refusal = undefined;
  await a.vault.change((change) => putSyncState(change, withoutBackOff(readSyncState(a.vault))));
  expect((await a.sync()).warnings).toEqual([]);
});

describe('a busy server', () => {
  test.each(['list', 'read'])(
    'that refuses to %s does not stop this device’s upload',
    async (refused) => {
      const { folder, a } = await pair();
      refusing(folder, (method, id) => method === refused && id !== a.id && syncErrors.busy());
      await addAccount(a.vault, draft({ issuer: 'Later' }));
      expect((await a.sync()).warnings).toMatchObject([{ key: 'sync.busy' }]);
      expect(await uploadedCount(folder, a)).toBe(2);
    },
  );

  test('that refuses this device’s own file is sent the upload, if that file was read since unlocking', async () => {
    const { folder, a } = await pair();
    const { id } = a;
    refusing(folder, (method, asked) => method === 'read' && asked === id && syncErrors.busy());
    await addAccount(a.vault, draft({ issuer: 'Later' }));
    const reopened = await a.reopen();
    const syncReopened = () => syncOnce(reopened, folder, readSyncState(reopened), 1);
    for (const [sync, count] of [
      [syncReopened, 1],
      [a.sync, 2],
    ]) {
      const setback = await sync().then(
        ({ warnings }) => warnings[0],
        (error) => error,
      );
      expect(setback.key).toBe('sync.busy');
      expect(await uploadedCount(folder, a)).toBe(count);
    }
    expect([a.id, folder.files.size]).toEqual([id, 2]);
  });

  test('is left alone for as long as it asks', async () => {
    const { folder, a } = await pair();
    const seen = refusing(folder, () => withWait(syncErrors.busy(), 120_000));
    for (const skew of [0, 119_000]) {
      a.clock.skew = skew;
      await expect(a.sync()).rejects.toMatchObject({ key: 'sync.busy' });
      seen.refusal = undefined;
    }
    expect(seen.requests).toBe(1);
    a.clock.skew = 121_000;
    expect((await a.sync()).warnings).toEqual([]);
  });

  test('that asks for a wait on one file is still sent uploads meanwhile', async () => {
    const { folder, a, b } = await pair();
    let asked = 0;
    refusing(folder, (_, id) => id === b.id && ++asked && withWait(syncErrors.busy(), 120_000));
    await a.sync();
    await addAccount(a.vault, draft({ issuer: 'Later' }));
    await a.sync();
    expect([asked, await uploadedCount(folder, a)]).toEqual([1, 2]);
  });
});
