import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deriveHere } from '../../src/crypto/derive.ts';
import { createVault } from '../../src/vault/access.ts';
import { addAccount, editAccount, emptyTrash, spendCounter } from '../../src/vault/accounts.ts';
import { findVault } from '../../src/vault/find.ts';
import { isHistoryRecord } from '../../src/vault/history/pages.ts';
import { replaceSlot } from '../../src/vault/keys.ts';
import { passphraseCredential } from '../../src/vault/passphrase.ts';
import { readPreference, writePreference } from '../../src/vault/preferences.ts';
import { read } from '../formats/support.ts';
import { runs } from '../support/property-runs.ts';
import {
  cheapPassphrase,
  draft,
  importDrafts,
  MemoryStore,
  newVault,
  PASSPHRASE,
} from '../support/vault.ts';

const issuers = (vault) =>
  vault
    .snapshot()
    .accounts.map(({ issuer }) => issuer)
    .sort();
const failsWith = (promise, key) => expect(promise).rejects.toMatchObject({ key: `vault.${key}` });
const stateOf = (store) => store.read(0);
const accountRecords = (store) =>
  [...store.records.values()].filter(({ id }) => !isHistoryRecord(id));

describe('access', () => {
  test('a new slot costs 64 MiB, 3 passes and 4 lanes', async () => {
    const { members } = await passphraseCredential(PASSPHRASE, deriveHere).enrol();
    expect(members).toMatchObject({ kdf: 'argon2id', memoryKiB: 65_536, passes: 3, lanes: 4 });
  });

  test('a wrong passphrase says so and writes nothing; nor does the right one', async () => {
    const { store, reopen } = await newVault();
    const before = await stateOf(store);
    await failsWith(reopen('wrong passphrase'), 'wrong_passphrase');
    await reopen();
    expect(await stateOf(store)).toEqual(before);
  });

  test('changing the passphrase needs the old one, rewrites no record, and ignores how accents are composed', async () => {
    const { vault, store, reopen } = await newVault();
    await addAccount(vault, draft());
    const records = accountRecords(store);
    const next = cheapPassphrase('crème brûlée'.normalize('NFD'));
    await failsWith(
      replaceSlot(vault, cheapPassphrase('wrong passphrase'), next),
      'wrong_passphrase',
    );
    await failsWith(
      replaceSlot(vault, cheapPassphrase(), cheapPassphrase('short')),
      'short_passphrase',
    );
    await replaceSlot(vault, cheapPassphrase(), next);
    expect(accountRecords(store)).toEqual(records);
    await failsWith(reopen(), 'wrong_passphrase');
    expect(issuers(await reopen('crème brûlée'.normalize('NFC')))).toEqual(['Larkmail']);
  });

  test('no vault, an unreadable one and a newer one are told apart, and only the first can be created over', async () => {
    expect(await findVault(new MemoryStore())).toBeUndefined();
    const { vault, store } = await newVault();
    await addAccount(vault, draft());
    const { header } = store;
    for (const [stored, key] of [
      [{ ...header, version: 2 }, 'newer'],
      [{ ...header, slots: [] }, 'unreadable'],
      [null, 'unreadable'],
      [undefined, 'unreadable'],
    ]) {
      store.header = stored;
      await failsWith(findVault(store), key);
      await failsWith(createVault({ store, now: Date.now }, cheapPassphrase()), 'already_exists');
    }
  });

  test.each([{ memoryKiB: 2 ** 22 }, { passes: 1e6 }, { lanes: 0 }, { salt: '%' }, { kdf: 'md5' }])(
    'a slot with %o is refused before any derivation',
    async (damage) => {
      const { store, reopen } = await newVault();
      Object.assign(store.header.slots[0], damage);
      await failsWith(reopen(), 'unreadable');
    },
  );

  test('a locked vault holds nothing and writes nothing, even for a change already asked for', async () => {
    const { vault, store } = await newVault();
    await addAccount(vault, draft());
    const pending = addAccount(vault, draft({ issuer: 'Late' }));
    vault.lock();
    await failsWith(pending, 'locked');
    expect(vault.snapshot().accounts).toEqual([]);
    expect(accountRecords(store)).toHaveLength(1);
  });
});

describe('records', () => {
  test('any text comes back as it was stored', async () => {
    const text = fc.string({ unit: 'binary', maxLength: 300 }).map((typed) => typed.trim());
    const { vault, reopen } = await newVault();
    const { id } = await addAccount(vault, draft());
    await fc.assert(
      fc.asyncProperty(
        text,
        text,
        fc.uniqueArray(text, { maxLength: 3 }),
        async (name, note, tags) => {
          await editAccount(vault, id, { name, note, tags });
          expect((await reopen()).account(id)).toMatchObject({ name, note, tags });
        },
      ),
      runs(2, 40),
    );
  });

  test('usual accounts have one length, and each write has a fresh nonce', async () => {
    const { vault, store } = await newVault();
    const { id } = await addAccount(vault, draft({ issuer: 'X', name: '' }));
    await addAccount(
      vault,
      draft({ issuer: 'A service with quite a long name', secret: 'A'.repeat(103) }),
    );
    expect(accountRecords(store).map(({ data }) => data.length)).toEqual([540, 540]);
    const nonce = store.records.get(id).data.slice(0, 12);
    await editAccount(vault, id, { name: 'y' });
    expect(store.records.get(id).data.slice(0, 12)).not.toEqual(nonce);
  });

  test('any flipped bit costs one account, which is reported and kept', async () => {
    const { vault, store, reopen } = await newVault();
    const { id } = await addAccount(vault, draft({ issuer: 'Hit' }));
    await addAccount(vault, draft({ issuer: 'Safe' }));
    const sound = store.records.get(id).data;
    await fc.assert(
      fc.asyncProperty(fc.nat(sound.length * 8 - 1), async (bit) => {
        const data = sound.slice();
        data[bit >> 3] ^= 1 << (bit & 7);
        store.records.get(id).data = data;
        const opened = await reopen();
        await writePreference(opened, 'autoLockSeconds', bit + 1);
        expect([issuers(opened), opened.snapshot().damagedCount]).toEqual([['Safe'], 1]);
        expect(store.records.get(id).data).toEqual(data);
      }),
      runs(3, 40),
    );
  });

  test('a record opens only under its own id', async () => {
    const { vault, store, reopen } = await newVault();
    const { id } = await addAccount(vault, draft());
    store.records.set('moved', { ...store.records.get(id), id: 'moved' });
    expect((await reopen()).snapshot()).toMatchObject({ damagedCount: 1, accounts: [{ id }] });
  });

  test('damaged bytes are set aside when a sound record takes their place', async () => {
    const { vault, store, reopen } = await newVault();
    await writePreference(vault, 'autoLockSeconds', 60);
    const { data } = store.records.get('preferences');
    data[20] ^= 1;
    await writePreference(await reopen(), 'autoLockSeconds', 30);
    const opened = await reopen();
    expect([readPreference(opened, 'autoLockSeconds'), opened.snapshot().damagedCount]).toEqual([
      30, 0,
    ]);
    expect([...store.records.values()].map((record) => record.data)).toContainEqual(data);
  });

  test('what a later release wrote survives an edit', async () => {
    const { vault, store, reopen } = await newVault();
    const { id } = await addAccount(vault, draft());
    await vault.change((change) => {
      change.header = {
        ...change.header,
        future: 1,
        slots: [...change.header.slots, { type: 'future', id: 'f'.repeat(32), wrappedKey: '' }],
      };
      change.put(id, 'account', { ...vault.fieldsOf(id), colour: ['red', 5] });
      change.put('later', 'account', { 'otp:1': [{ type: 'future', secret: 'AAAA' }, 5] });
    });
    const opened = await reopen();
    await editAccount(opened, id, { issuer: 'Renamed' });
    await replaceSlot(opened, cheapPassphrase(), cheapPassphrase());
    const last = await reopen();
    expect(last.fieldsOf(id).colour).toEqual(['red', 5]);
    expect(last.snapshot().unsupportedCount).toBe(1);
    expect(store.header).toMatchObject({
      future: 1,
      slots: [{ type: 'passphrase' }, { type: 'future' }],
    });
  });
});

describe('accounts', () => {
  test('the same account is recognised; the same name with another secret, or the reverse, is kept', async () => {
    const { vault } = await newVault();
    const { id } = await addAccount(vault, draft());
    const outcome = async (overrides) => (await addAccount(vault, draft(overrides))).outcome;
    expect(await outcome({ issuer: 'larkmail ' })).toBe('duplicate');
    expect(await outcome({ issuer: '', name: '' })).toBe('duplicate');
    await editAccount(vault, id, { trashed: true });
    expect(await outcome({})).toBe('restored');
    expect(await outcome({ secret: 'JBSWY3DPEHPK3PXP' })).toBe('added');
    expect(await outcome({ name: 'leo@example.com' })).toBe('added');
    await emptyTrash(vault, [id]);
    expect(vault.account(id)).toBeDefined();
    await editAccount(vault, id, { trashed: true });
    await emptyTrash(vault, [id]);
    expect(vault.account(id)).toBeUndefined();
  });

  test('an invalid account is refused before anything is written', async () => {
    const { vault, store } = await newVault();
    await expect(addAccount(vault, draft({ period: 0 }))).rejects.toMatchObject({
      key: 'totp.invalid_period',
    });
    expect(store.records.size).toBe(0);
  });

  test('two tabs never spend one counter twice, nor undo each other’s edits', async () => {
    const { vault, reopen } = await newVault();
    const { id } = await addAccount(vault, draft({ type: 'hotp', counter: 5 }));
    const other = await reopen();
    const [first, second] = await Promise.all([
      spendCounter(vault, id),
      spendCounter(other, id),
      editAccount(vault, id, { issuer: 'A' }),
      editAccount(other, id, { name: 'B' }),
    ]);
    expect([first.counter, second.counter]).toEqual([5, 6]);
    expect((await reopen()).account(id)).toMatchObject({ issuer: 'A', name: 'B', counter: 7 });
  });
});

test('a damaged or unknown slot does not close the other ways in', async () => {
  const { store, reopen } = await newVault();
  store.header.slots.unshift({ type: 'future' }, { ...store.header.slots[0], salt: 7 });
  expect((await reopen()).isLocked).toBe(false);
});

test('a renamed counter-based account, or an unnamed one, is still recognised', async () => {
  const { vault } = await newVault();
  await addAccount(vault, draft({ type: 'hotp', issuer: 'Renamed' }));
  await addAccount(vault, draft({ issuer: '', name: '' }));
  expect((await addAccount(vault, draft({ type: 'hotp' }))).outcome).toBe('duplicate');
  expect((await addAccount(vault, draft())).outcome).toBe('duplicate');
});

test('an imported account keeps the scratch codes that its file had', async () => {
  const { vault } = await newVault();
  const { accounts } = await read(`${draft().secret}\n" TOTP_AUTH\n18419280\n14582618\n`);
  await importDrafts(vault, accounts);
  const [{ serviceCodes }] = vault.snapshot().accounts;
  expect(serviceCodes.map(({ code }) => code)).toEqual(['18419280', '14582618']);
});
