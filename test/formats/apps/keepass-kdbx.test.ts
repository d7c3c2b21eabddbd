import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { deriveKey } from '../../../src/cli/derive-key.ts';
import { MAX_FILE_BYTES } from '../../../src/formats/limits.ts';
import { readFile } from '../../../src/formats/read-file.ts';
import { CatalogException } from '../../../src/i18n/exception.ts';
import { normaliseDraft } from '../../../src/otp/settings.ts';
import { mutationsOf } from '../../support/mutation.ts';
import { runs } from '../../support/property-runs.ts';
import { expectToWithstandDamage } from '../damage.ts';
import {
  entry,
  group,
  kdbx,
  OLD_SECRET,
  PASSWORD,
  SECRET,
  sha256,
  xmlOf,
} from './keepass-fixtures.ts';

// The attachment and History take their turns of the key stream before the last key does.
const XML = xmlOf(
  entry(
    { otp: `otpauth://totp/Larkmail:ada?secret=${SECRET}&digits=8` },
    `<History>${entry({ 'TOTP Seed': OLD_SECRET })}</History>`,
  ),
  group('Bin', entry({ Title: 'Café', Password: '', 'TimeOtp-Secret-Base32': SECRET })),
).replace(
  '</Meta>',
  '<Binaries><Binary ID="0" ProtectInMemory="True">attached</Binary></Binaries></Meta>',
);
const CONTENTS = {
  app: 'KeePass',
  format: 'keepass-kdbx',
  accounts: [
    { issuer: 'Larkmail', secret: SECRET, digits: 8 },
    { issuer: 'Café', secret: SECRET, trashed: true },
  ],
  skipped: [],
};

const open = (file, password, keyFile) =>
  readFile(new Uint8Array(file), {
    derive: deriveKey,
    password,
    keyFile: keyFile && new Uint8Array(Buffer.from(keyFile)),
  });
const refusal = (...given) => open(...given).catch((error) => error.key);
const flipped = (file, at) => file.map((byte, index) => (index === at ? byte ^ 1 : byte));

afterEach(() => vi.unstubAllGlobals());

test.each([
  { major: 3, minor: 0, gzip: false },
  { major: 3 },
  { major: 3, cipher: 'chacha20', stream: 'chacha20' },
  { minor: 0, gzip: false, stream: 'salsa20' },
  { kdf: 'argon2d', cipher: 'chacha20' },
  { kdf: 'argon2id' },
  { kdf: 'argon2d', version: 0x10 },
  { kdf: 'argon2id', version: 0x10 },
])('opens %j with its password alone', async (options) => {
  const file = kdbx(XML, options);
  expect(await open(file, PASSWORD)).toMatchObject(CONTENTS);
  expect(await refusal(file, 'wrong')).toBe('keepass.wrong_key');
  expect(await refusal(file)).toBe('file.password_needed');
});

test.each([
  ['more rounds than one call makes', { rounds: 65_537 }],
  ['a lane for each of 32 threads', { kdf: 'argon2d', lanes: 32, memoryKiB: 300 }],
  ['its password’s accents composed another way', { password: PASSWORD.normalize('NFD') }],
])('opens a database with %s', async (_, options) => {
  expect(await open(kdbx(XML, options), PASSWORD)).toMatchObject(CONTENTS);
});

test('opens Argon2d without WebAssembly', async () => {
  vi.stubGlobal('WebAssembly', undefined);
  expect(await open(kdbx(XML, { kdf: 'argon2d' }), PASSWORD)).toMatchObject(CONTENTS);
});

const KEY = sha256('key');
const xmlKeyFile = (version, data, hash = '') =>
  `\ufeff<?xml version="1.0"?><KeyFile><Meta><Version>${version}</Version></Meta><Key><Data${hash && ` Hash="${hash}"`}>${data}</Data></Key></KeyFile>`;
const SPACED_KEY = KEY.toString('hex').toUpperCase().replace(/.{8}/g, '$&\n\t');

test.each([
  ['XML 1', xmlKeyFile('1.00', KEY.toString('base64')), KEY],
  ['XML 2', xmlKeyFile('2.0', SPACED_KEY, sha256(KEY).toString('hex', 0, 4).toUpperCase()), KEY],
  ['32 bytes', KEY, KEY],
  ['64 hex digits', KEY.toString('hex'), KEY],
  ['64 other bytes', 'z'.repeat(64), sha256('z'.repeat(64))],
  ['broken XML', '<KeyFile><Key>', sha256('<KeyFile><Key>')],
])('takes a key file of %s', async (_, keyFile, fileKey) => {
  const file = kdbx(XML, { fileKey });
  expect(await open(file, PASSWORD, keyFile)).toMatchObject(CONTENTS);
  expect(await refusal(file, PASSWORD)).toBe('keepass.wrong_key');
  expect(await refusal(file, undefined, keyFile)).toBe('file.password_needed');
});

test('a key file that fails its own hash is named as the fault', async () => {
  const keyFile = xmlKeyFile('2.0', SPACED_KEY, '00000000');
  expect(await refusal(kdbx(XML, { fileKey: KEY }), PASSWORD, keyFile)).toBe(
    'keepass.bad_key_file',
  );
});

test.each([
  [null, undefined],
  [null, ''],
  ['', ''],
])('a key file opens a database whose password is %j, given %j', async (password, given) => {
  expect(await open(kdbx(XML, { password, fileKey: KEY }), given, KEY)).toMatchObject(CONTENTS);
});

test.each([
  [{ cipher: 'twofish' }, 'keepass.twofish'],
  [{ cipher: 'unknown' }, 'keepass.unknown_encryption'],
  [{ claims: { kdf: 'unknown' } }, 'keepass.unknown_encryption'],
  [{ claims: { kdf: 'argon2d', version: 0x14 } }, 'keepass.unknown_encryption'],
  [{ major: 2 }, 'keepass.older'],
  [{ major: 5 }, 'keepass.newer'],
  [{ major: 3, claims: { rounds: 2 ** 40 } }, 'file.too_costly'],
  [{ claims: { kdf: 'argon2d', memoryKiB: 2 ** 22 } }, 'file.too_costly'],
  [{ claims: { kdf: 'argon2id', memoryKiB: 65_536, rounds: 1000 } }, 'file.too_costly'],
  [{ claims: { kdf: 'argon2d', lanes: 0 } }, 'file.damaged'],
])('refuses %j before asking for a password', async (options, key) => {
  expect(await refusal(kdbx(XML, options))).toBe(key);
});

test('names a KeePass 1 database', async () => {
  expect(await refusal(Buffer.from('03d9a29a65fb4bb5'.padEnd(300, '0'), 'hex'))).toBe(
    'keepass.older',
  );
});

test.each([{ major: 3 }, { major: 3, cipher: 'chacha20', gzip: false }, { major: 4 }])(
  'damage to %j is not blamed on the password',
  async (options) => {
    const file = kdbx(XML, options);
    const streamKey = Math.max(file.indexOf(sha256('stream')), 60);
    for (const damaged of [
      file.subarray(0, -5),
      flipped(file, file.length - 200),
      flipped(file, streamKey),
    ])
      expect(await refusal(damaged, PASSWORD)).toBe('file.damaged');
  },
);

test('stops inflating at the size limit', async () => {
  const file = kdbx(XML, { alter: () => Buffer.alloc(MAX_FILE_BYTES + 1) });
  expect(await refusal(file, PASSWORD)).toBe('file.too_large');
});

test.each([3, 4])('KDBX %i withstands damage', (major) =>
  expectToWithstandDamage(kdbx(XML, { major }), PASSWORD),
);

test.each([3, 4])('KDBX %i withstands damage to what it decrypts to', async (major) => {
  let plain: Buffer;
  kdbx(XML, { major, alter: (bytes) => (plain = bytes) });
  const property = fc.asyncProperty(mutationsOf(plain), async (damaged) => {
    const file = kdbx(XML, { major, alter: () => damaged });
    const { accounts, skipped } = await open(file, PASSWORD).catch((error) => {
      expect(error).toBeInstanceOf(CatalogException);
      expect(error.key).not.toBe('keepass.wrong_key');
      return { accounts: [], skipped: [] };
    });
    for (const account of accounts) expect(account).toMatchObject(normaliseDraft(account));
    expect(JSON.stringify(skipped)).not.toContain(SECRET.slice(0, 16));
    expect(JSON.stringify([accounts, skipped])).not.toContain('hunter2');
  });
  await fc.assert(property, runs(4, 100));
});
