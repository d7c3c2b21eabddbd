import { createCipheriv, pbkdf2Sync, randomBytes } from 'node:crypto';
import { argon2id } from '@noble/hashes/argon2.js';
import { expect, test } from 'vitest';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import { flipped } from './binary-fixtures.ts';
import { expectRefusal, PASSWORD, SECRET, sealGcm, skippedLabels } from './json-fixtures.ts';

const plain = JSON.stringify({
  Authenticators: [
    {
      Type: 2,
      Issuer: 'Acme',
      Username: 'ada',
      Secret: SECRET,
      Algorithm: 1,
      Digits: 8,
      Period: 60,
    },
    { Type: 2, Issuer: 'New hash', Secret: 'MFRGG', Algorithm: 3 },
    { Type: 6, Issuer: 'New type', Secret: 'MFRGG' },
    { Type: 1, Issuer: 'Bank', Username: null, Secret: 'MFRGGZDF', Counter: 7 },
    { Type: 3, Issuer: 'VPN', Secret: 'abcde', Period: 30, Pin: '1234' },
    { Type: 4, Issuer: 'Steam', Secret: 'MFRGG', Digits: 6 },
  ],
  Categories: [
    { Id: 'a', Name: 'Work' },
    { Id: 'b', Name: 'Mail' },
  ],
  AuthenticatorCategories: ['a', 'b'].map((CategoryId) => ({
    AuthenticatorSecret: SECRET,
    CategoryId,
  })),
});
const accounts = [
  {
    issuer: 'Acme',
    name: 'ada',
    secret: SECRET,
    algorithm: 'SHA-256',
    digits: 8,
    period: 60,
    tags: ['Work', 'Mail'],
  },
  { type: 'hotp', name: '', counter: 7 },
  { type: 'motp', secret: 'MFRGGZDF', period: 10, pin: '1234' },
  { type: 'steam', digits: 5 },
];

test('reads a plain backup past its bad entries', async () => {
  const result = await read(plain);
  expect(result).toMatchObject({ format: 'stratum-plain', accounts });
  expect(skippedLabels(result)).toEqual(['New hash', 'New type']);
});

// The format fixes the cost of its key.
test('opens a strong backup', async () => {
  const salt = randomBytes(16);
  const key = argon2id(PASSWORD, salt, { m: 65_536, t: 3, p: 4 });
  const holding = (plaintext) => {
    const { nonce, body, tag } = sealGcm(key, plaintext);
    return Buffer.concat([Buffer.from('AUTHENTICATORPRO'), salt, nonce, body, tag]);
  };
  const file = holding(plain);
  expect(await read(file, PASSWORD)).toMatchObject({ format: 'stratum-strong', accounts });
  await expectRefusal(read(file), 'file.password_needed');
  await expectRefusal(read(file, 'other'), 'file.wrong_password_or_damaged');
  await expectRefusal(read(file.subarray(0, 50)), 'file.damaged');
  await expectToWithstandDamage(file, PASSWORD);
  await expectToWithstandInnerDamage(JSON.parse(plain), holding, PASSWORD);
});

const legacySalt = randomBytes(20);
const legacyKey = pbkdf2Sync(PASSWORD, legacySalt, 64_000, 32, 'sha1');

function legacy(plaintext) {
  const iv = randomBytes(16);
  const cipher = createCipheriv('aes-256-cbc', legacyKey, iv);
  return Buffer.concat([
    Buffer.from('AuthenticatorPro'),
    legacySalt,
    iv,
    cipher.update(plaintext),
    cipher.final(),
  ]);
}

test('opens a legacy backup, and does not trust padding alone', async () => {
  const file = legacy(plain);
  expect(await read(file, PASSWORD)).toMatchObject({ format: 'stratum-legacy', accounts });
  await expectRefusal(read(file, 'other'), 'file.wrong_password_or_damaged');
  await expectRefusal(
    read(legacy(Buffer.alloc(40, 0x9c)), PASSWORD),
    'file.wrong_password_or_damaged',
  );
  await expectRefusal(read(flipped(file, 150), PASSWORD), 'file.damaged');
  await expectRefusal(read(file.subarray(0, -1)), 'file.damaged');
});

test('an encrypted file withstands damage', () => expectToWithstandDamage(legacy(plain), PASSWORD));

test('what a legacy backup decrypts to withstands damage', () =>
  expectToWithstandInnerDamage(JSON.parse(plain), legacy, PASSWORD, { mayDoubt: true }));
