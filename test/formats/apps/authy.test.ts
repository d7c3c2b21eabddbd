import { pbkdf2Sync } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { preferences } from '../plain-fixtures.ts';
import { read } from '../support.ts';
import {
  expectRefusal,
  LINKED,
  PASSWORD,
  SECRET,
  sealCbc,
  skippedReasons,
} from './json-fixtures.ts';

const HEX = '48656c6c6f21deadbeef';
const IV = Buffer.alloc(16, 7);
const seal = (seed, iterations, iv, password = PASSWORD) =>
  sealCbc(pbkdf2Sync(password, 'salt', iterations, 32, 'sha1'), seed, iv).toString('base64');
const token = (seed, password) => ({
  name: 'Acme: ada',
  digits: 8,
  encrypted_seed: seal(seed, 5, IV, password),
  salt: 'salt',
  unique_iv: IV.toString('hex'),
  key_derivation_iterations: 5,
});
const encrypted = (...tokens) => ({ authenticator_tokens: tokens });

test('reads decrypted tokens and Authy’s own, and takes no error sentence for a key', async () => {
  const result = await read({
    decrypted_authenticator_tokens: [
      { issuer: 'Acme', name: 'ada', decrypted_seed: SECRET.toLowerCase(), digits: 8 },
      { issuer: null, name: 'Lost', decrypted_seed: 'Decryption failed' },
    ],
    apps: [{ name: 'Stream', secret_seed: HEX }],
  });
  expect(result.accounts).toMatchObject([
    { ...LINKED, period: 30 },
    { issuer: 'Stream', secret: SECRET, digits: 7, period: 10 },
  ]);
  expect(skippedReasons(result)).toEqual(['authy.failed_token']);
  expect(result.caution).toBeUndefined();
});

test('skips a token that does not open, and doubts the password only if none does', async () => {
  const file = encrypted(
    token(SECRET, 'earlier'),
    { ...token(SECRET), unique_iv: 'zz' },
    token(SECRET),
  );
  const result = await read(file, PASSWORD);
  expect(result.accounts).toMatchObject([LINKED]);
  expect(skippedReasons(result)).toEqual(['authy.locked_token', 'authy.locked_token']);
  await expectRefusal(read(file), 'file.password_needed');
  await expectRefusal(read(file, 'other'), 'file.wrong_password_or_damaged');
});

test('bounds the work of all tokens together, before asking for a password', async () => {
  const usual = { ...token(SECRET), key_derivation_iterations: 100_000 };
  await expectRefusal(read(encrypted(...Array(600).fill(usual))), 'file.password_needed');
  await expectRefusal(read(encrypted(...Array(601).fill(usual))), 'file.too_costly');
  await expectRefusal(read(encrypted(...Array(1001).fill(token(SECRET)))), 'file.too_many_entries');
});

const csv = `name,encrypted_seed,salt,iv\r\n"Acme, Inc",${seal(SECRET, 100_000, IV)},salt,${IV.toString('hex')}\r\nOld,"${seal(SECRET, 1000)}\n",salt,\r\n`;

test('opens the data request’s CSV at either cost, and says that it has no digits', async () => {
  expect(await read(csv, PASSWORD)).toMatchObject({
    accounts: ['Acme, Inc', 'Old'].map((name) => ({ name, secret: SECRET, digits: 6 })),
    skipped: [],
    caution: { key: 'authyTexts.digitsUnknown' },
  });
});

test('reads the Android app’s files: plain, encrypted, and of its own tokens', async () => {
  const labels = { originalName: 'Acme:ada', name: 'Acme: ada', digits: 8 };
  const others = preferences('com.authy.storage.tokens.authenticator.key', [
    { ...labels, decryptedSecret: SECRET },
    { ...labels, encryptedSecret: seal(SECRET, 1000), salt: 'salt' },
  ]);
  expect((await read(others, PASSWORD)).accounts).toMatchObject([LINKED, LINKED]);
  await expectRefusal(read(others.slice(0, -10)), 'file.damaged');
  const own = preferences('com.authy.storage.tokens.authy.key', [
    { name: 'Stream', secretSeed: HEX, digits: 7 },
  ]);
  expect((await read(own)).accounts).toMatchObject([{ secret: SECRET, digits: 7, period: 10 }]);
});

test('encrypted files, and what they decrypt to, withstand damage', async () => {
  await expectToWithstandDamage(encrypted(token(SECRET)), PASSWORD);
  await expectToWithstandDamage(csv, PASSWORD);
  await expectToWithstandInnerDamage(
    SECRET,
    (bytes) => encrypted(token(bytes), token(SECRET)),
    PASSWORD,
  );
});
