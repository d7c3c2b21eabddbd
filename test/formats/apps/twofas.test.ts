import { pbkdf2Sync, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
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

const services = [
  { name: 'Mine', secret: SECRET, groupId: 'g', otp: { issuer: 'Acme', label: 'Acme:ada' } },
  { name: 'Bad', secret: SECRET, otp: { algorithm: 'MD5' } },
  { name: 'Bank', secret: SECRET, otp: { account: 'bo', tokenType: 'HOTP', digits: 8 } },
];
const plain = { schemaVersion: 4, services, groups: [{ id: 'g', name: 'Work' }] };

const salt = randomBytes(256);
const key = pbkdf2Sync(PASSWORD, salt, 10_000, 32, 'sha256');

function seal(text) {
  const { nonce, body, tag } = sealGcm(key, text);
  return [Buffer.concat([body, tag]), salt, nonce].map((part) => part.toString('base64')).join(':');
}
const servicesEncrypted = seal(JSON.stringify(services));
const encrypted = { ...plain, services: [], servicesEncrypted, reference: seal('reference') };

test.each([
  ['2fas-plain', plain],
  ['2fas-encrypted', encrypted],
])('reads %s past a bad entry', async (format, file) => {
  const result = await read(file, PASSWORD);
  expect([result.format, ...skippedLabels(result)]).toEqual([format, 'Bad']);
  expect(result.accounts).toMatchObject([
    { type: 'totp', issuer: 'Mine', name: 'ada', secret: SECRET, tags: ['Work'] },
    { type: 'hotp', name: 'bo', digits: 8, counter: 1 },
  ]);
});

test('tells a wrong password from damage by the reference', async () => {
  const damaged = { ...encrypted, servicesEncrypted: corrupt(servicesEncrypted) };
  await expectRefusal(read(encrypted), 'file.password_needed');
  await expectRefusal(read(encrypted, 'other'), 'file.wrong_password');
  await expectRefusal(read(damaged, PASSWORD), 'file.damaged');
  await expectRefusal(
    read({ ...damaged, reference: null }, PASSWORD),
    'file.wrong_password_or_damaged',
  );
});

test('an encrypted file withstands damage', () => expectToWithstandDamage(encrypted, PASSWORD));

test('what a file decrypts to withstands damage', () =>
  expectToWithstandInnerDamage(
    services,
    (bytes) => ({ ...encrypted, servicesEncrypted: seal(bytes) }),
    PASSWORD,
  ));
