import { createHash, pbkdf2Sync, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import { bigEndian, flipped, latin1, noise } from './binary-fixtures.ts';
import { expectRefusal, PASSWORD, SECRET, sealGcm, skippedLabels } from './json-fixtures.ts';

const plain = JSON.stringify([
  {
    type: 'TOTP',
    issuer: 'Acme',
    label: 'Acme:ada - home',
    secret: SECRET,
    algorithm: 'SHA512',
    period: 60,
    tags: ['Work'],
  },
  { type: 'TOTP', issuer: 'Bad', label: '', secret: '!' },
  { type: 'HOTP', label: 'Bank - Bank:bob', secret: SECRET, counter: 7, digits: 8 },
  { type: 'MOTP', issuer: 'VPN', label: '', secret: 'MFRGGZDF', algorithm: 'SHA1' },
  { type: 'STEAM', issuer: 'Steam', label: '', secret: SECRET },
]);
const accounts = [
  {
    issuer: 'Acme',
    name: 'ada - home',
    secret: SECRET,
    algorithm: 'SHA-512',
    period: 60,
    tags: ['Work'],
  },
  { type: 'hotp', issuer: 'Bank', name: 'bob', counter: 7, digits: 8 },
  { type: 'motp', secret: 'MFRGGZDF', algorithm: 'MD5' },
  { type: 'steam' },
];

test('reads a plain backup past a bad entry', async () => {
  const result = await read(plain);
  expect(result).toMatchObject({ format: 'andotp-plain', accounts });
  expect(skippedLabels(result)).toEqual(['Bad']);
});

const salt = randomBytes(12);

test.each([
  ['andotp-encrypted', [bigEndian(1000, 4), salt], pbkdf2Sync(PASSWORD, salt, 1000, 32, 'sha1')],
  ['andotp-encrypted-old', [], createHash('sha256').update(PASSWORD).digest()],
])('opens %s, and until then only guesses whose it is', async (format, head, key) => {
  const holding = (plaintext) => {
    const { nonce, body, tag } = sealGcm(key, plaintext);
    return Buffer.concat([...head, nonce, body, tag]);
  };
  const file = holding(plain);
  expect(await read(file, PASSWORD)).toMatchObject({ app: 'andOTP', format, accounts });
  await expectRefusal(read(file), 'file.password_needed');
  await expect(read(file)).rejects.toThrow('andOTP (?)');
  await expectRefusal(read(file, 'other'), 'file.wrong_password_or_damaged');
  await expectRefusal(read(flipped(file, 60), PASSWORD), 'file.wrong_password_or_damaged');
  await expectToWithstandDamage(file, PASSWORD);
  await expectToWithstandInnerDamage(JSON.parse(plain), holding, PASSWORD);
});

test('asks for a password whatever the ciphertext starts with', async () => {
  const starts = [...Array(256).keys()].map((byte) => [byte]).concat([[0xff, 0xfe]]);
  for (const start of starts) {
    const file = Buffer.concat([Buffer.from(start), noise(180, start)]);
    await expectRefusal(read(file), 'file.password_needed');
  }
});

const marked = (mark) => Buffer.concat([latin1(mark), noise(2000)]);

test.each(
  Object.entries({
    PNG: marked('\x89PNG\r\n\x1a\n'),
    JPEG: marked('\xff\xd8\xff\xe0'),
    HEIC: marked('\0\0\0\x18ftypheic'),
    KeePass: marked('\x03\xd9\xa2\x9a'),
    'an unmarked but orderly binary': Buffer.alloc(2000, '\x01\x02\xf0\xf1', 'latin1'),
    'a few bytes': noise(20),
  }),
)('does not take %s for a backup', (_, file) => expectRefusal(read(file), 'file.unrecognised'));
