import { randomBytes, scryptSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { encodeBase32 } from '../../../src/otp/base32.ts';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import {
  corrupt,
  expectRefusal,
  PASSWORD,
  SECRET,
  sealGcm,
  skippedLabels,
} from './json-fixtures.ts';

const info = { secret: SECRET, algo: 'SHA256', digits: 7, period: 20 };
const db = {
  version: 3,
  groups: [{ uuid: 'g', name: 'Work' }],
  entries: [
    {
      type: 'totp',
      issuer: 'Acme',
      name: 'ada',
      note: 'Desk',
      favorite: true,
      groups: ['g'],
      info,
    },
    { type: 'totp', issuer: 'Bad', info: { ...info, secret: '!' } },
    { type: 'hotp', group: 'Old', info: { ...info, algo: 'MD5', counter: 9 } },
    { type: 'motp', info: { secret: '4MKSV7XGEWM4Q', algo: 'MD5', pin: '1234' } },
  ],
};
const params = ({ nonce, tag }) => ({ nonce: nonce.toString('hex'), tag: tag.toString('hex') });

const masterKey = randomBytes(32);

function holding(plaintext, slots) {
  const sealed = sealGcm(masterKey, plaintext);
  return {
    version: 1,
    header: { slots, params: params(sealed) },
    db: sealed.body.toString('base64'),
  };
}

function encrypt(...passwords) {
  const slots = passwords.map((password) => {
    const salt = randomBytes(32);
    const sealed = sealGcm(scryptSync(password, salt, 32, { N: 16 }), masterKey);
    const key = { key: sealed.body.toString('hex'), key_params: params(sealed) };
    return { type: 1, n: 16, r: 8, p: 1, salt: salt.toString('hex'), ...key };
  });
  return holding(JSON.stringify(db), [{ type: 2 }, ...slots]);
}

test('reads each type with its notes, groups and favourites, past a bad entry', async () => {
  const result = await read({ version: 1, header: { slots: null, params: null }, db });
  expect(result.format).toBe('aegis-plain');
  expect(result.accounts).toMatchObject([
    {
      secret: SECRET,
      algorithm: 'SHA-256',
      period: 20,
      note: 'Desk',
      tags: ['Work'],
      pinned: true,
    },
    { type: 'hotp', algorithm: 'SHA-1', digits: 7, counter: 9, tags: ['Old'] },
    { type: 'motp', secret: encodeBase32(Buffer.from('e3152afee62599c8')), pin: '1234' },
  ]);
  expect(skippedLabels(result)).toEqual(['Bad']);
});

test.each(['first', PASSWORD, PASSWORD.normalize('NFD')])(
  'opens with password %s',
  async (typed) => {
    const result = await read(encrypt('first', PASSWORD), typed);
    expect([result.format, result.accounts.length]).toEqual(['aegis-encrypted', 3]);
  },
);

test('opens by a sound slot when another is damaged', async () => {
  const file = encrypt('first', PASSWORD);
  file.header.slots[1].salt = 'zz';
  expect((await read(file, PASSWORD)).accounts).toHaveLength(3);
  await expectRefusal(read(file, 'first'), 'file.wrong_password_or_damaged');
});

test.each([70, 7])('opens an old slot whose long password gained %i zeros', async (zeros) => {
  const password = 'x'.repeat(70);
  expect((await read(encrypt(password + '\0'.repeat(zeros)), password)).accounts).toHaveLength(3);
});

test('names each reason for refusing', async () => {
  const file = encrypt(PASSWORD);
  await expectRefusal(read(file), 'file.password_needed');
  await expectRefusal(read(file, 'other'), 'file.wrong_password');
  await expectRefusal(read({ ...file, db: corrupt(file.db) }, PASSWORD), 'file.damaged');
  await expectRefusal(read({ ...file, version: 2 }), 'file.newer');
  file.header.slots[1].n = 2 ** 30;
  await expectRefusal(read(file), 'file.too_costly');
});

test('an encrypted file withstands damage', () =>
  expectToWithstandDamage(encrypt(PASSWORD), PASSWORD));

test('what a file decrypts to withstands damage', () => {
  const { slots } = encrypt(PASSWORD).header;
  return expectToWithstandInnerDamage(db, (bytes) => holding(bytes, slots), PASSWORD);
});
