import { createCipheriv, createHash } from 'node:crypto';
import { argon2id } from '@noble/hashes/argon2.js';
import { expect, test } from 'vitest';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import { noise } from './binary-fixtures.ts';
import { corrupt, expectRefusal, PASSWORD, SECRET, skippedLabels } from './json-fixtures.ts';

const HEX = '48656c6c6f21deadbeef';

function salted(plaintext, passphrase) {
  const salt = noise(8, plaintext);
  let material = Buffer.alloc(0);
  while (material.length < 48) {
    const next = createHash('md5').update(material.subarray(-16)).update(passphrase).update(salt);
    material = Buffer.concat([material, next.digest()]);
  }
  const cipher = createCipheriv('aes-256-cbc', material.subarray(0, 32), material.subarray(32));
  return Buffer.concat([
    Buffer.from('Salted__'),
    salt,
    cipher.update(plaintext),
    cipher.final(),
  ]).toString('base64');
}

const unpadded = (bytes) => Buffer.from(bytes).toString('base64').replaceAll('=', '');
const hashOf = (passphrase) =>
  `$argon2id$v=19$m=64,t=1,p=1$${unpadded('some salt')}$${unpadded(argon2id(passphrase, 'some salt', { m: 64, t: 1, p: 1, dkLen: 24 }))}`;

const record = { index: 0, type: 'totp', issuer: 'Acme', account: 'ada', secret: SECRET };
const accounts = [{ issuer: 'Acme', name: 'ada', secret: SECRET }];

test('reads every type in the user’s order, past bad entries', async () => {
  const variants = [
    { issuer: 'Acme::acme.test', algorithm: 2, digits: 7, period: 60, pinned: true },
    { type: 'hhex', secret: HEX, counter: 7 },
    { type: 5, secret: HEX },
    { secret: HEX },
    { type: 'battle' },
    { secret: `bliz-${SECRET}` },
    { secret: `stm-${SECRET}` },
    { account: 'GOST', algorithm: 4 },
    { account: 'odd', type: 'hex', secret: 'abc' },
    { account: 'keyless', dataType: 'EncOTPStorage', data: salted('{}', 'lost') },
  ];
  const records = variants.map((variant, index) => [
    `id${index}`,
    { ...record, ...variant, index },
  ]);
  const result = await read(Object.fromEntries(records.reverse()));
  expect(result).toMatchObject({
    format: 'extension-plain',
    accounts: [
      { issuer: 'Acme', algorithm: 'SHA-256', digits: 7, period: 60, pinned: true },
      { type: 'hotp', counter: 7 },
      { digits: 6 },
      { digits: 6 },
      { digits: 8 },
      { digits: 8 },
      { type: 'steam' },
    ].map((account) => ({ type: 'totp', secret: SECRET, ...account })),
  });
  expect(skippedLabels(result)).toEqual(['Acme: GOST', 'Acme: odd', 'Acme: keyless']);
});

const inner = noise(40).toString('hex');
const wrapped = { enc: salted(noise(40), PASSWORD), hash: hashOf(inner) };
const withSecret = (passphrase) => ({
  ...record,
  encrypted: true,
  secret: salted(SECRET, passphrase),
});

test.each([
  [1, PASSWORD, {}, 'file.wrong_password_or_damaged'],
  [2, inner, { key: wrapped }, 'file.damaged'],
  [2, inner, wrapped, 'file.damaged'],
])('opens version %i', async (version, passphrase, keys, damage) => {
  const good = withSecret(passphrase);
  const bad = { ...good, secret: corrupt(good.secret, 25) };
  const result = await read({ good, bad, ...keys }, PASSWORD);
  expect(result).toMatchObject({ format: `extension-encrypted-v${version}`, accounts });
  expect(result.skipped).toMatchObject([{ reason: { key: 'extension.locked_entry' } }]);
  await expectRefusal(read({ good, ...keys }), 'file.password_needed');
  await expectRefusal(read({ good, ...keys }, 'other'), 'file.wrong_password_or_damaged');
  await expectRefusal(read({ bad, ...keys }, PASSWORD), damage);
});

test('never takes a wrong password’s lucky padding for a secret', async () => {
  const file = { id: withSecret(PASSWORD) };
  for (let guess = 0; guess < 1000; guess++)
    await expectRefusal(read(file, `guess ${guess}`), 'file.wrong_password_or_damaged');
}, 30_000);

// The format fixes the cost of its key.
test('opens version 3, and tells a wrong password from damage', { timeout: 60_000 }, async () => {
  const salt = '0123456789abcdef';
  const passphrase = unpadded(argon2id(PASSWORD, salt, { m: 19_456, t: 2, p: 1 }));
  const k = { dataType: 'Key', id: 'k', salt, hash: hashOf(passphrase) };
  const data = salted(JSON.stringify({ ...record, encrypted: true }), passphrase);
  const good = { dataType: 'EncOTPStorage', keyId: 'k', index: 0, data };
  const bad = { ...good, data: corrupt(data, 90) };
  const result = await read({ good, bad, k }, PASSWORD);
  expect(result).toMatchObject({ format: 'extension-encrypted-v3', accounts });
  expect(skippedLabels(result)).toEqual(['#2']);
  await expectRefusal(read({ good, k }), 'file.password_needed');
  await expectRefusal(read({ good, k }, 'other'), 'file.wrong_password');
  await expectRefusal(read({ bad, k }, PASSWORD), 'file.damaged');
  await expectRefusal(read({ good, ...Array(17).fill(k) }), 'file.too_costly');
  const holding = (bytes) => ({ one: { ...good, data: salted(bytes, passphrase) }, good, k });
  await expectToWithstandInnerDamage(record, holding, PASSWORD);
});

test('an encrypted file withstands damage', () =>
  expectToWithstandDamage({ id: withSecret(inner), key: wrapped }, PASSWORD));

test('the secret that a file decrypts to withstands damage', () => {
  const holding = (bytes) => ({ id: { ...record, secret: salted(bytes, PASSWORD) } });
  return expectToWithstandInnerDamage(SECRET, holding, PASSWORD, { mayDoubt: true });
});
