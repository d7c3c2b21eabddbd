import { pbkdf2Sync, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import { bigEndian, latin1 } from './binary-fixtures.ts';
import { expectRefusal, PASSWORD, SECRET, sealGcm, skippedLabels } from './json-fixtures.ts';

function javaString(text) {
  const units = text.split('').flatMap((character) => {
    const unit = character.charCodeAt(0);
    if (unit < 0xd800) return [...Buffer.from(character)];
    return [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63)];
  });
  const [tag, size] = units.length > 0xffff ? ['|', 8] : ['t', 2];
  return Buffer.concat([latin1(tag), bigEndian(units.length, size), Buffer.from(units)]);
}

function javaMap(members) {
  const written = [];
  const strings = Object.entries(members)
    .flatMap(([key, value]) => [key, JSON.stringify(value)])
    .map((text) => {
      const earlier = written.indexOf(text);
      if (earlier >= 0) return Buffer.concat([latin1('q'), bigEndian(0x7e0002 + earlier, 4)]);
      written.push(text);
      return javaString(text);
    });
  return Buffer.concat([
    latin1(
      '\xac\xed\0\x05sr\0\x11java.util.HashMap--------\x03\0\x02F\0\nloadFactorI\0\tthreshold',
    ),
    latin1('xp?@\0\0\0\0\0\x0cw\x08\0\0\0\x10'),
    bigEndian(strings.length / 2, 4),
    ...strings,
    latin1('x'),
  ]);
}

const signed = (...parts) => [...new Int8Array(Buffer.concat(parts))];

function box(key, plaintext, mToken, [before, after] = ['\x30\x11\x04\x0c', '\x02\x01\x10']) {
  const { nonce, body, tag } = sealGcm(key, plaintext, mToken);
  return {
    mCipherText: signed(body, tag),
    mParameters: signed(latin1(before), nonce, latin1(after)),
    mToken,
  };
}

const [master, salt] = [randomBytes(32), randomBytes(32)];
const masterKey = (hash) => ({
  mAlgorithm: `PBKDF2withHmac${hash}`,
  mIterations: 1000,
  mSalt: signed(salt),
  mEncryptedKey: box(pbkdf2Sync(PASSWORD, salt, 1000, 32, hash), master, 'AES'),
});
const sealed = (key, wrapping) => ({
  key: JSON.stringify(box(key, latin1('Hello!\xde\xad\xbe\xef'), 'HmacSHA1', wrapping)),
});
const hotp = { type: 'HOTP', issuerExt: 'Bank', counter: 7 };
const members = {
  'a-token': {
    type: 'TOTP',
    issuerExt: 'Clé 密 🔑',
    label: 'ada',
    algo: 'SHA256',
    image: 'x'.repeat(70_000),
  },
  a: sealed(master),
  b: sealed(master, ['\x04\x0c', '']),
  'b-token': hotp,
  'c-token': hotp,
  c: sealed(randomBytes(32)),
  'd-token': { type: 'TOTP', label: 'No secret' },
  e: sealed(master),
};

test.each(['SHA512', 'SHA1'])('opens a backup keyed with %s, past bad entries', async (hash) => {
  const result = await read(javaMap({ ...members, masterKey: masterKey(hash) }), PASSWORD);
  expect(result).toMatchObject({
    format: 'freeotp-2-backup',
    accounts: [
      { issuer: 'Clé 密 🔑', name: 'ada', secret: SECRET, algorithm: 'SHA-256', digits: 6 },
      { type: 'hotp', secret: SECRET, counter: 7 },
    ],
  });
  expect(skippedLabels(result)).toEqual(['Bank', '#4', 'No secret']);
});

test('tells a wrong password from damage, and refuses a high cost before asking', async () => {
  const file = javaMap({ ...members, masterKey: masterKey('SHA1') });
  await expectRefusal(read(file), 'file.password_needed');
  await expectRefusal(read(file, 'other'), 'file.wrong_password');
  for (const end of [30, 80, 500, -1])
    await expectRefusal(read(file.subarray(0, end)), 'file.damaged');
  await expectRefusal(read(javaMap(members)), 'file.damaged');
  const costly = { ...masterKey('SHA1'), mIterations: 2 ** 31 - 1 };
  await expectRefusal(read(javaMap({ masterKey: costly })), 'file.too_costly');
});

test('refuses a map that repeats one long text', async () => {
  const repeats = Array.from({ length: 1000 }, (_, id) => [id, members['a-token']]);
  await expectRefusal(read(javaMap(Object.fromEntries(repeats))), 'limit.too_complex');
});

test('an encrypted file withstands damage', () =>
  expectToWithstandDamage(
    javaMap({ ...members, 'a-token': hotp, masterKey: masterKey('SHA512') }),
    PASSWORD,
  ));

test('the key and the secret that a file decrypts to withstand damage', async () => {
  const record = masterKey('SHA1');
  const wrappingKey = pbkdf2Sync(PASSWORD, salt, 1000, 32, 'SHA1');
  const file = { 'a-token': hotp, a: sealed(master), masterKey: record };
  const withKey = (bytes) =>
    javaMap({ ...file, masterKey: { ...record, mEncryptedKey: box(wrappingKey, bytes, 'AES') } });
  const withSecret = (bytes) =>
    javaMap({ ...file, a: { key: JSON.stringify(box(master, bytes, 'HmacSHA1')) } });
  await expectToWithstandInnerDamage(master, withKey, PASSWORD);
  await expectToWithstandInnerDamage(latin1('Hello!\xde\xad\xbe\xef'), withSecret, PASSWORD);
});
