import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { deriveHere } from '../../src/crypto/derive.ts';
import { unreadErrors } from '../../src/formats/apps/errors.ts';
import { fileErrors } from '../../src/formats/errors.ts';
import { giftElement, holdsGift, parseGift } from '../../src/formats/gift-page.ts';
import { writeGiftPage } from '../../src/formats/writers/gift.ts';
import { isError } from '../../src/i18n/app-catalog.ts';
import { openFile, readTumblerFile } from '../../src/reader/open-file.ts';
import { openFolder } from '../../src/sync/connection.ts';
import { parseDeviceFile } from '../../src/sync/device-file.ts';
import { readSyncState } from '../../src/sync/state.ts';
import { WORDS } from '../../src/ui/shared/passphrase/words.ts';
import { addAccount, editAccount, setServiceCodes } from '../../src/vault/accounts.ts';
import { unlockBackup } from '../../src/vault/backup.ts';
import { openBackupFile, parseBackupFile } from '../../src/vault/backup-file.ts';
import { vaultErrors } from '../../src/vault/errors.ts';
import { giftErrors } from '../../src/vault/gift.ts';
import { passphraseCredential } from '../../src/vault/passphrase.ts';
import { openRecords } from '../../src/vault/records.ts';
import { read } from '../formats/support.ts';
import { runs } from '../support/property-runs.ts';
import { newDevice, signal, startSite } from '../support/site.ts';
import { addCodes, backUp, draft, PASSPHRASE } from '../support/vault.ts';

const WORDS_GIVEN = 'acorn bagel cactus denim elbow fable gecko';
const LETTERS = WORDS_GIVEN.replaceAll(' ', '');
const READER =
  '<!doctype html>\n<html><head><title>Reader</title></head><body>\n<div id="root"><main>Backups</main></div></body></html>\n';
const FORMER_KEY = 'MZXXE3LFOJVWK6JB';
const FROZEN = readFileSync(new URL('fixtures/gift.txt', import.meta.url), 'utf8');

/** The real cost is for the frozen file to show. */
const cheaply = (request) => deriveHere({ ...request, memoryKiB: 32, passes: 1, lanes: 1 });

function give(accounts, extras = { serviceCodes: false, notes: false }) {
  const preview = { language: 'en', title: 'For <you> $&', advice: 'Open it.' };
  const request = { reader: READER, accounts, extras, passphrase: WORDS_GIVEN, preview, now: 5 };
  return writeGiftPage({ ...request, cutOff: 'Cut "off"' }, cheaply);
}

const unlockGift = (page) => unlockBackup(parseGift(page), passphraseCredential(LETTERS, cheaply));

/** A synced vault with a recovery code, and an account that has all that an account can have. */
async function giver() {
  const device = await newDevice(startSite(), 'Bank', 'Binned');
  const { vault } = device;
  await addAccount(vault, draft({ secret: FORMER_KEY, note: 'old note', tags: ['Private'] }));
  const idOf = (name) => vault.snapshot().accounts.find(({ issuer }) => issuer === name).id;
  const id = idOf('Larkmail');
  await editAccount(vault, idOf('Binned'), { trashed: true });
  const edit = { note: 'desk drawer', pinned: true, position: 4, websites: ['lark.example'] };
  await editAccount(vault, id, { ...edit, secret: draft().secret });
  await addCodes(vault, id, ['spent-code', 'fresh-code']);
  const [{ field }] = vault.account(id).serviceCodes;
  await setServiceCodes(vault, id, { [field]: { code: 'spent-code', used: true } });
  await device.turnOn();
  await device.sync();
  return { ...device, account: vault.account(id) };
}

afterEach(() => vi.unstubAllGlobals());

describe('a gift opens nothing else', () => {
  test('its key and passphrase fail on the stored vault, a backup and a sync file', async () => {
    const { vault, store, account } = await giver();
    const page = await give([account]);
    const { key, file: gift } = await unlockGift(page);
    const folder = openFolder(readSyncState(vault), signal);
    const [name] = await folder.list();
    const files = [await backUp(vault), await folder.read(name)].map((text) =>
      parseBackupFile(JSON.parse(text)),
    );

    const stored = [...store.records.values()];
    const opensWith = async (one) => (await openRecords(one, vault.header, stored)).filter(Boolean);
    expect(await vault.withKey(opensWith)).toHaveLength(stored.length);
    expect(await opensWith(key)).toEqual([]);
    for (const file of files) {
      const own = await vault.withKey((one) => openBackupFile(file, one));
      expect(own.contents.accounts.size).toBe(3);
      const { contents, note } = await openBackupFile(file, key);
      expect([contents.records.size, note]).toEqual([0, undefined]);
    }
    for (const { header } of [...files, { header: store.header }])
      for (const typed of [WORDS_GIVEN, LETTERS])
        await expect(
          unlockBackup({ header, records: [] }, passphraseCredential(typed, deriveHere)),
        ).rejects.toMatchObject({ key: vaultErrors.wrong_passphrase.key });

    const clear = JSON.stringify(gift);
    const ids = JSON.stringify([store.header, [...store.records.keys()]]).match(/[\w+/]{20,}/g);
    expect(ids.filter((id) => clear.includes(id))).toEqual([]);
    expect(Object.keys(gift.header)).toEqual(['version', 'vaultId', 'keyId', 'slots']);
    expect(gift.header.slots).toHaveLength(1);
    expect(parseDeviceFile(page)).toBe('no backup');
    await expect(read(page, PASSPHRASE, cheaply)).rejects.toMatchObject({
      key: fileErrors.wrong_password.key,
    });
  });

  test.each([
    [{ serviceCodes: false, notes: false }, []],
    [{ serviceCodes: true, notes: false }, ['fresh-code']],
    [{ serviceCodes: false, notes: true }, ['desk drawer']],
  ])('it holds only the chosen fields, with %o', async (extras, expected) => {
    const { account } = await giver();
    const { contents, note } = await unlockGift(await give([account], extras));
    expect(note).toEqual({ createdAt: 5 });
    expect(contents.records.size).toBe(1);
    expect(contents.accountList).toEqual([
      {
        ...draft(),
        id: expect.not.stringContaining(account.id),
        secretId: expect.any(String),
        websites: ['lark.example'],
        icon: '',
        note: extras.notes ? 'desk drawer' : '',
        serviceCodes: extras.serviceCodes ? [expect.objectContaining({ code: 'fresh-code' })] : [],
        tags: [],
        pinned: false,
        trashed: false,
        formerSettings: [],
      },
    ]);
    const plaintext = JSON.stringify([...contents.records]);
    const traces = [FORMER_KEY, 'old note', 'Private', 'spent-code', 'fresh-code', 'desk drawer'];
    expect(traces.filter((trace) => plaintext.includes(trace))).toEqual(expected);
    // No stamp tells when the giver did anything.
    expect(plaintext).not.toMatch(/,\d{10,}]/);
  });
});

describe('reading a gift', () => {
  test('the frozen one opens in the importer and in the reader, as typed by a stranger', async () => {
    const typed = ` A${WORDS_GIVEN.slice(1).replaceAll(' ', ' - ')}.`;
    const expected = [
      { ...draft(), note: 'desk drawer', serviceCodes: [{ code: 'fresh-code' }] },
      draft({ type: 'hotp', issuer: '青山云盘', secret: 'JBSWY3DPEHPK3PXP', counter: 7 }),
    ];
    const { accounts, skipped } = await read(FROZEN, typed);
    expect(accounts).toMatchObject(expected);
    expect([skipped, accounts.filter(({ origin }) => origin)]).toEqual([[], []]);
    const file = await readTumblerFile(new File([FROZEN], 'gift.html'));
    expect(await openFile(file, typed, deriveHere)).toMatchObject({
      accounts: expected,
      warning: undefined,
    });
  });

  test.each([
    ['as UTF-16', (page) => Buffer.from(`\ufeff${page}`, 'utf16le')],
    ['with other quotation marks', (page) => page.replaceAll('"', "'")],
    ['with wrapped lines', (page) => page.replace(/[\w-]{70}/g, '$&\r\n  ')],
    [
      'as MHTML',
      (page) =>
        `MIME-Version: 1.0\r\n\r\n${page.replaceAll('=', '=3D').replace(/.{9}/g, '$&=\r\n')}`,
    ],
  ])('it survives being saved %s', async (_, save) => {
    const { accounts } = await read(save(await give([draft()])), WORDS_GIVEN, cheaply);
    expect(accounts).toMatchObject([draft()]);
  });

  test('one that is cut short, or newer, says so before any passphrase is asked for', async () => {
    const cut = FROZEN.slice(0, FROZEN.indexOf('tumbler-gift:') + 500);
    await expect(read(cut)).rejects.toMatchObject({ key: giftErrors.damaged.key });
    await expect(
      read(giftElement('{"format":"tumbler-backup","version":2}')),
    ).rejects.toMatchObject({ key: giftErrors.newer.key });
  });

  test('damage anywhere gives a file or the error for it', () => {
    const damage = fc.tuple(fc.nat(FROZEN.length), fc.nat(40), fc.string());
    fc.assert(
      fc.property(damage, ([at, lost, added]) => {
        const page = FROZEN.slice(0, at) + added + FROZEN.slice(at + lost);
        try {
          if (holdsGift(page)) parseGift(page);
        } catch (error) {
          expect(error.key).toBe(giftErrors.damaged.key);
        }
      }),
      runs(32),
    );
  });
});

test('the words for a preview stay text', async () => {
  const page = await give([draft()]);
  expect(page).toContain('<h1>For &#60;you> $&#38;</h1>');
  expect(page).not.toContain('Backups');
});

test('the page to print is told apart from the file that it describes', async () => {
  const page = '<!doctype html><body><div class="printable"><div class="gift-paper"><h1>How';
  await expect(read(page)).rejects.toSatisfy((error) => isError(error, unreadErrors.gift_paper));
});

test('no word starts another, so two passphrases never have the same letters', () => {
  const words = WORDS.map((word) => word.replace(/[^a-z]/g, '')).sort();
  expect(words.filter((word, index) => words[index + 1]?.startsWith(word))).toEqual([]);
});
