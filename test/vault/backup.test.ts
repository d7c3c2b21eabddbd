import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deriveHere } from '../../src/crypto/derive.ts';
import { readFile } from '../../src/formats/read-file.ts';
import { CatalogException } from '../../src/i18n/exception.ts';
import { unlockVault } from '../../src/vault/access.ts';
import {
  addAccount,
  editAccount,
  emptyTrash,
  setServiceCodes,
  spendCounter,
} from '../../src/vault/accounts.ts';
import { backupWarning, makeBackup } from '../../src/vault/backup.ts';
import { backupStatus, coverageOf, recordBackup } from '../../src/vault/backup-status.ts';
import { replaceSlot, replaceVaultKey } from '../../src/vault/keys.ts';
import { readPreference, writePreference } from '../../src/vault/preferences.ts';
import { openRecords } from '../../src/vault/records.ts';
import { generateRecoveryCode, recoveryCredential } from '../../src/vault/recovery-code.ts';
import { restoreVault } from '../../src/vault/restore.ts';
import { importAndWipe, unwrapVaultKey } from '../../src/vault/slots.ts';
import { runs } from '../support/property-runs.ts';
import {
  addCodes,
  backUp as backUpAt,
  byIssuer,
  cheapPassphrase,
  draft,
  erase,
  importBackup,
  MemoryStore,
  newVault,
  openBackup,
  PASSPHRASE,
} from '../support/vault.ts';

const MADE_AT = 1_700_000_000_000;
const MAIL_SECRET = 'NVQWS3BNONSWG4TFOQWTAMBR';
const NEW_SECRET = 'NZSXOLLTMVRXEZLUFUYDAMBS';

const failsWith = (promise, key) => expect(promise).rejects.toMatchObject({ key });
const accountsOf = (vault) => byIssuer(vault.snapshot().accounts);
const listedIn = (vault) => accountsOf(vault).filter(({ trashed }) => !trashed);
const withoutIds = (accounts) => accounts.map(({ id: _, secretId: __, ...account }) => account);
const backUp = (vault) => backUpAt(vault, MADE_AT);
const read = (file, password = PASSPHRASE) =>
  readFile(new Uint8Array(Buffer.from(file)), { derive: deriveHere, password });

async function filledVault() {
  const made = await newVault();
  const add = async (overrides) => (await addAccount(made.vault, draft(overrides))).id;
  const bank = await add({ issuer: 'Bank', type: 'hotp', counter: 5 });
  const mail = await add({ secret: 'JBSWY3DPEHPK3PXP', note: 'my note', tags: ['work'] });
  await editAccount(made.vault, mail, { secret: MAIL_SECRET });
  await addCodes(made.vault, mail, ['1111 2222', '3333 4444']);
  const old = await add({ issuer: 'Old', secret: 'N5WGILLTMVRXEZLU', trashed: true });
  const code = await generateRecoveryCode();
  await replaceSlot(made.vault, cheapPassphrase(), recoveryCredential(code));
  return { ...made, bank, mail, old, code };
}

async function restore(text, store = new MemoryStore()) {
  return restoreVault({ store, now: Date.now }, await openBackup(text));
}

describe('making and restoring', () => {
  test('a restored vault has the same accounts and settings, and the same ways in', async () => {
    const { vault, code } = await filledVault();
    await writePreference(vault, 'autoLockSeconds', 60);
    const store = new MemoryStore();
    await restore(await backUp(vault), store);
    for (const proof of [cheapPassphrase(), recoveryCredential(code)]) {
      const restored = await unlockVault({ store, now: Date.now }, proof);
      expect(accountsOf(restored)).toEqual(accountsOf(vault));
      expect(readPreference(restored, 'autoLockSeconds')).toBe(60);
      expect(backupStatus(restored)).toEqual({ madeAt: MADE_AT, unprotected: [] });
    }
  });

  test('restoring never replaces a vault', async () => {
    const { store } = await newVault();
    const before = await store.read(0);
    const text = await backUp((await filledVault()).vault);
    await failsWith(restore(text, store), 'vault.already_exists');
    expect(await store.read(0)).toEqual(before);
  });

  test('a separate passphrase opens the file and not the vault; the recovery code opens both', async () => {
    const { vault, reopen, code } = await filledVault();
    const separate = cheapPassphrase('only for the file');
    await failsWith(makeBackup(vault, MADE_AT, separate), 'vault.wrong_passphrase');
    await failsWith(
      makeBackup(vault, MADE_AT, cheapPassphrase(), cheapPassphrase('short')),
      'vault.short_passphrase',
    );
    const { text } = await makeBackup(vault, MADE_AT, cheapPassphrase(), separate);
    for (const typed of ['only for the file', code])
      expect(await read(text, typed)).toMatchObject({ accounts: { length: 3 }, skipped: [] });
    await failsWith(read(text), 'file.wrong_password');
    await failsWith(reopen('only for the file'), 'vault.wrong_passphrase');
    expect(accountsOf(await reopen())).toHaveLength(3);
  });

  test('the file has no local record, no passkey slot and nothing in the clear', async () => {
    const { vault, store, bank, mail, old } = await filledVault();
    await writePreference(vault, 'cameraId', 'rear');
    await recordBackup(vault, coverageOf(vault.header, []), MADE_AT);
    await replaceSlot(vault, cheapPassphrase(), { ...cheapPassphrase(), type: 'passkey' });
    expect([store.records.size, store.header.slots.length]).toEqual([6, 3]);
    for (const separate of [undefined, cheapPassphrase('only for the file')]) {
      const { text } = await makeBackup(vault, MADE_AT, cheapPassphrase(), separate);
      const { records, slots } = JSON.parse(text);
      expect(records.map(({ id }) => id).sort()).toEqual([bank, mail, old].sort());
      expect(slots.map(({ type }) => type).sort()).toEqual(['passphrase', 'recovery']);
      expect(text).not.toMatch(new RegExp(`Larkmail|ida@|${MAIL_SECRET}|1111 2222`));
    }
  });

  test('it holds what another tab has just added', async () => {
    const { vault, reopen } = await newVault();
    await addAccount(await reopen(), draft());
    expect((await read(await backUp(vault))).accounts).toMatchObject([draft()]);
  });

  test('it is made from memory once the browser has erased the storage', async () => {
    const { vault, store, reopen, bank } = await filledVault();
    const before = accountsOf(vault);
    await store.erase();
    await failsWith(spendCounter(vault, bank), 'vault.erased');
    await restore(await backUp(vault), store);
    expect(accountsOf(await reopen())).toEqual(before);
  });

  test('a damaged record is carried along and reported, and costs no other', async () => {
    const { store, reopen, mail } = await filledVault();
    store.records.get(mail).data[40] ^= 1;
    const text = await backUp(await reopen());
    expect((await read(text)).skipped).toMatchObject([
      { reason: { key: 'backup.unreadable_record' } },
    ]);
    expect((await restore(text)).snapshot()).toMatchObject({
      accounts: { length: 2 },
      damagedCount: 1,
    });
  });
});

describe('merging into the same vault', () => {
  test('an unchanged vault is not written to', async () => {
    const { vault, store } = await filledVault();
    const { revision } = store;
    expect((await importBackup(vault, await backUp(vault))).count).toBe(0);
    expect(store.revision).toBe(revision);
  });

  test('later names, secrets, ticks and counters stay', async () => {
    const { vault, reopen, bank, mail, old } = await filledVault();
    const text = await backUp(vault);
    await editAccount(vault, mail, { issuer: 'Renamed', secret: NEW_SECRET, note: '' });
    const [{ field, code }] = vault.account(mail).serviceCodes;
    await setServiceCodes(vault, mail, { [field]: { code, used: true } });
    await editAccount(vault, old, { trashed: false });
    await spendCounter(vault, bank);
    const before = accountsOf(vault);
    await importBackup(vault, text);
    expect(accountsOf(await reopen())).toEqual(before);
  });

  test('a trashed account comes back with its later counter, and Undo trashes it again', async () => {
    const { vault, bank } = await filledVault();
    const text = await backUp(vault);
    await spendCounter(vault, bank);
    await editAccount(vault, bank, { trashed: true });
    const { count, undo } = await importBackup(vault, text);
    expect([count, vault.account(bank)]).toMatchObject([1, { trashed: false, counter: 6 }]);
    await undo();
    expect(vault.account(bank)).toMatchObject({ trashed: true, counter: 6 });
  });

  test('an erased account comes back whole and once, and Undo moves it to the trash', async () => {
    const { vault, reopen, mail } = await filledVault();
    const text = await backUp(vault);
    const before = withoutIds(accountsOf(vault));
    await erase(vault, mail);
    const { undo } = await importBackup(vault, text);
    expect((await importBackup(vault, text)).count).toBe(0);
    expect(accountsOf(await reopen())).toMatchObject(before);
    await undo();
    expect(accountsOf(await reopen())).toMatchObject([
      { issuer: 'Bank', trashed: false },
      { issuer: 'Larkmail', trashed: true },
      { issuer: 'Old' },
    ]);
  });

  test('a damaged account is mended', async () => {
    const { vault, store, reopen, mail } = await filledVault();
    const text = await backUp(vault);
    store.records.get(mail).data[40] ^= 1;
    const damaged = await reopen();
    expect(damaged.snapshot().damagedCount).toBe(1);
    await importBackup(damaged, text);
    const mended = await reopen();
    expect([accountsOf(mended), mended.snapshot().damagedCount]).toEqual([accountsOf(vault), 0]);
  });

  async function withNewerBackup() {
    const made = await filledVault();
    const elsewhere = await restore(await backUp(made.vault));
    await editAccount(elsewhere, made.mail, { issuer: 'Renamed', secret: NEW_SECRET });
    await spendCounter(elsewhere, made.bank);
    return { ...made, text: await backUp(elsewhere) };
  }

  test('edits made elsewhere join ours; Undo takes them back, but not a spent counter', async () => {
    const { vault, bank, mail, text } = await withNewerBackup();
    await editAccount(vault, mail, { name: 'ours' });
    const { undo } = await importBackup(vault, text);
    expect(vault.account(mail)).toMatchObject({
      issuer: 'Renamed',
      name: 'ours',
      secret: NEW_SECRET,
    });
    await undo();
    expect(vault.account(mail)).toMatchObject({
      issuer: 'Larkmail',
      name: 'ours',
      secret: MAIL_SECRET,
    });
    expect(vault.account(bank).counter).toBe(6);
  });

  test('after Undo, the same backup can be merged again', async () => {
    const { vault, mail, text } = await withNewerBackup();
    await (await importBackup(vault, text)).undo();
    await importBackup(vault, text);
    expect(vault.account(mail)).toMatchObject({ issuer: 'Renamed', secret: NEW_SECRET });
  });

  test('a counter ends at the further of the two, and Undo leaves it there', async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(4), fc.nat(4), async (ours, theirs) => {
        const { vault, bank } = await filledVault();
        const elsewhere = await restore(await backUp(vault));
        for (let spent = 0; spent < ours; spent++) await spendCounter(vault, bank);
        for (let spent = 0; spent < theirs; spent++) await spendCounter(elsewhere, bank);
        const { undo } = await importBackup(vault, await backUp(elsewhere));
        expect(vault.account(bank).counter).toBe(5 + Math.max(ours, theirs));
        await undo();
        expect(vault.account(bank).counter).toBe(5 + Math.max(ours, theirs));
      }),
      runs(52, 15),
    );
  });
});

describe('merging into another vault', () => {
  test('everything arrives beside what was there, once, and Undo removes only that', async () => {
    const source = (await filledVault()).vault;
    const text = await backUp(source);
    const { vault, reopen } = await newVault();
    await addAccount(vault, draft({ issuer: 'Zoo', secret: NEW_SECRET }));
    const own = accountsOf(vault);
    const { count, undo } = await importBackup(vault, text);
    expect([count, (await importBackup(vault, text)).count]).toEqual([3, 0]);
    expect(withoutIds(accountsOf(await reopen()))).toEqual(
      withoutIds([...accountsOf(source), ...own]),
    );
    await undo();
    expect(listedIn(await reopen())).toEqual(own);
  });

  test.each([
    [2, 5],
    [9, 9],
  ])(
    'an account that both have is kept once, its counter going from %i to %i',
    async (from, to) => {
      const { vault } = await newVault();
      const { id } = await addAccount(
        vault,
        draft({ issuer: 'Bank', type: 'hotp', counter: from }),
      );
      const { undo } = await importBackup(vault, await backUp((await filledVault()).vault));
      expect(accountsOf(vault)).toHaveLength(3);
      await undo();
      expect(listedIn(vault)).toMatchObject([{ id, counter: to }]);
    },
  );

  test('an account that was scanned again gets back its service codes', async () => {
    const { vault } = await newVault();
    await addAccount(vault, draft({ secret: MAIL_SECRET }));
    await importBackup(vault, await backUp((await filledVault()).vault));
    const codes = accountsOf(vault).flatMap(({ serviceCodes }) => serviceCodes);
    expect(codes.map(({ code }) => code)).toEqual(['1111 2222', '3333 4444']);
  });
});

describe('a changed file', () => {
  test('any changed byte is refused or reported, and no account is falsified', async () => {
    const text = await backUp((await filledVault()).vault);
    const genuine = (await read(text)).accounts;
    const seen = new Set();
    async function check(at, mask) {
      const bytes = Buffer.from(text);
      bytes[at] ^= mask;
      const result = await read(bytes).catch((error) => error);
      seen.add(result instanceof Error ? 'refused' : 'reported');
      if (result instanceof Error) return expect(result).toBeInstanceOf(CatalogException);
      expect(result.skipped[0]?.reason.key).toMatch(/^backup\.(altered|unverified)$/);
      for (const account of result.accounts) expect(genuine).toContainEqual(account);
    }
    await fc.assert(
      fc.asyncProperty(
        fc.noBias(fc.nat(text.length - 1)),
        fc.oneof(fc.constantFrom(1, 2, 4, 32), fc.integer({ min: 1, max: 255 })),
        async (at, mask) => void (await check(at, mask)),
      ),
      runs(53, 400),
    );
    // The last character of base64 has spare bits, which decoding ignores.
    for (const { index } of text.matchAll(/.(?==+")/g)) await check(index, 1);
    expect(seen).toEqual(new Set(['refused', 'reported']));
  });

  test('swapping, dropping, repeating or replaying records is reported', async () => {
    const { vault, bank, mail, old } = await filledVault();
    const earlier = JSON.parse(await backUp(vault));
    for (const id of [bank, mail, old]) await editAccount(vault, id, { name: 'later' });
    const json = JSON.parse(await backUp(vault));
    const changes = {
      reorder: (all, a, b) => all.with(a, all[b]).with(b, all[a]),
      swap: (all, a, b) =>
        all.with(a, { ...all[a], data: all[b].data }).with(b, { ...all[b], data: all[a].data }),
      drop: (all, a) => all.toSpliced(a, 1),
      hide: (all, a) => all.with(a, { ...all[a], id: `local.${all[a].id}` }),
      repeat: (all, a, b) => all.toSpliced(b, 0, all[a]),
      replay: (all, a) => all.with(a, earlier.records[a]),
      replayAll: () => earlier.records,
    };
    const pair = fc.uniqueArray(fc.nat(2), { minLength: 2, maxLength: 2 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.keys(changes)), pair, async (change, [a, b]) => {
        const records = changes[change](json.records, a, b);
        const { skipped } = await read(JSON.stringify({ ...json, records }));
        expect(skipped[0].reason.key).toBe('backup.altered');
      }),
      runs(54, 80),
    );
  });

  test('records run together into one do not pass for the whole file', async () => {
    const json = JSON.parse(await backUp((await filledVault()).vault));
    const [first, second, ...rest] = json.records;
    const joined = { id: `${first.id}:${first.data}\n${second.id}`, data: second.data };
    const opened = await openBackup(JSON.stringify({ ...json, records: [joined, ...rest] }));
    expect(opened.integrity).toBe('altered');
  });

  test('a missing manifest or slot, a cut file and a newer one each say so', async () => {
    const text = await backUp((await filledVault()).vault);
    const json = JSON.parse(text);
    const changed = (members) => JSON.stringify({ ...json, ...members });
    const warning = async (members) => backupWarning(await openBackup(changed(members)))?.key;
    expect(await warning({})).toBeUndefined();
    expect(await warning({ manifest: undefined })).toBe('backup.unverified');
    expect(await warning({ slots: json.slots.filter(({ type }) => type !== 'recovery') })).toBe(
      'backup.altered',
    );
    await failsWith(read(changed({ version: 2 })), 'backup.newer');
    await failsWith(read(text.slice(0, -100)), 'file.broken_json');
  });

  test('white space, member order and a byte order mark change nothing', async () => {
    const text = await backUp((await filledVault()).vault);
    const reversed = JSON.parse(text, (_, value) =>
      value.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    const resaved = `\ufeff${JSON.stringify(reversed, null, 2).replaceAll('\n', '\r\n')}`;
    expect(await read(resaved)).toEqual(await read(text));
  });
});

test('an account is at risk until a backup holds its present secret', async () => {
  const { vault, reopen, bank, mail } = await filledVault();
  const atRisk = async () =>
    byIssuer(backupStatus(await reopen()).unprotected).map(({ issuer }) => issuer);
  const { coverage } = await makeBackup(vault, MADE_AT, cheapPassphrase());
  expect([await atRisk(), backupStatus(vault).madeAt]).toEqual([['Bank', 'Larkmail'], undefined]);
  await addAccount(vault, draft({ issuer: 'Meanwhile' }));
  await recordBackup(vault, coverage, MADE_AT);
  await editAccount(vault, mail, { name: 'renamed' });
  await spendCounter(vault, bank);
  expect([await atRisk(), backupStatus(vault).madeAt]).toEqual([['Meanwhile'], MADE_AT]);
  await editAccount(vault, mail, { secret: NEW_SECRET });
  await recordBackup(vault, coverage, MADE_AT - 1);
  expect([await atRisk(), backupStatus(vault).madeAt]).toEqual([
    ['Larkmail', 'Meanwhile'],
    MADE_AT,
  ]);
  await recordBackup(vault, (await makeBackup(vault, 0, cheapPassphrase())).coverage, MADE_AT + 1);
  expect([await atRisk(), backupStatus(vault).madeAt]).toEqual([[], MADE_AT + 1]);
});

describe('replacing the vault key', () => {
  const next = cheapPassphrase('a new passphrase');

  test('shuts out the old passphrase, the old code and an open tab, and keeps every record', async () => {
    const { vault, store, reopen, bank, code } = await filledVault();
    await writePreference(vault, 'cameraId', 'rear');
    const [tab, before] = [await reopen(), accountsOf(vault)];
    await failsWith(replaceVaultKey(vault, next, next), 'vault.wrong_passphrase');
    await replaceVaultKey(vault, cheapPassphrase(), next);
    await failsWith(reopen(), 'vault.wrong_passphrase');
    await expect(unlockVault({ store, now: Date.now }, recoveryCredential(code))).rejects.toThrow(
      CatalogException,
    );
    await failsWith(spendCounter(tab, bank), 'vault.locked');
    expect([tab.isLocked, accountsOf(tab)]).toEqual([true, []]);
    const reopened = await reopen('a new passphrase');
    expect([accountsOf(reopened), readPreference(reopened, 'cameraId')]).toEqual([before, 'rear']);
  });

  test('old backups still open and merge, but their key opens nothing stored, and they no longer count', async () => {
    const { vault, store, mail, code } = await filledVault();
    const { text, coverage } = await makeBackup(vault, MADE_AT, cheapPassphrase());
    await recordBackup(vault, coverage, MADE_AT);
    await replaceVaultKey(vault, cheapPassphrase(), next);
    expect(backupStatus(vault).unprotected).toHaveLength(2);
    const { key, file, integrity } = await openBackup(text, recoveryCredential(code));
    expect([integrity, vault.header.formerKeyIds]).toEqual(['intact', [file.header.keyId]]);
    const stored = [...store.records.values()];
    expect(await openRecords(key, file.header, stored)).toEqual(Array(5).fill(undefined));
    await erase(vault, mail);
    expect((await importBackup(vault, text)).count).toBe(1);
    await failsWith(read((await makeBackup(vault, MADE_AT, next)).text), 'file.wrong_password');
  });
});

test('emptying the trash leaves nothing of an account in any decrypted record', async () => {
  const { vault, store, mail } = await filledVault();
  await recordBackup(vault, coverageOf(vault.header, [vault.account(mail)]), MADE_AT);
  const key = await importAndWipe(await unwrapVaultKey(store.header, cheapPassphrase()));
  const traces = [MAIL_SECRET, 'JBSWY3DPEHPK3PXP', '1111 2222', 'Larkmail', 'my note', 'work'];
  async function tracesIn(records) {
    const opened = await openRecords(key, store.header, [...records]);
    expect(opened).not.toContain(undefined);
    return traces.filter((trace) => JSON.stringify(opened).includes(trace));
  }
  await editAccount(vault, mail, { trashed: true });
  expect(await tracesIn(store.records.values())).toEqual(traces);
  await emptyTrash(vault, [mail]);
  expect(await tracesIn(store.records.values())).toEqual([]);
  expect(await tracesIn((await openBackup(await backUp(vault))).sealed)).toEqual([]);
});

describe('a pasted list of a service’s codes', () => {
  test('adds only new codes, after the others', async () => {
    const { vault, mail } = await filledVault();
    await addCodes(vault, mail, ['9999 0000', '1111 2222', '0000 9999']);
    expect(vault.account(mail).serviceCodes.map(({ code }) => code)).toEqual([
      '1111 2222',
      '3333 4444',
      '9999 0000',
      '0000 9999',
    ]);
  });
});
