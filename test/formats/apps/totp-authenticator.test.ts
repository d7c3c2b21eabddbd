import { expect, test } from 'vitest';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import {
  corrupt,
  expectRefusal,
  LINKED,
  PASSWORD,
  SECRET,
  sealByPhrase,
  skippedLabels,
} from './json-fixtures.ts';

const items = [
  {
    issuer: 'Acme',
    name: 'ada',
    base: 16,
    key: '48656C6C6F21DEADBEEF',
    digits: '8',
    period: '20',
    isFavorite: true,
  },
  JSON.stringify({ base: 32, key: SECRET, digits: '', period: '' }),
  { base: 64, key: 'SGVsbG8h3q2+7w==' },
  { issuer: 'No base', key: SECRET },
];
const accounts = [
  { ...LINKED, period: 20, pinned: true },
  { secret: SECRET, digits: 6, period: 30 },
  { secret: SECRET },
];
const backup = (list, password = PASSWORD) =>
  sealByPhrase(password, JSON.stringify({ [list]: '1700000000' })).toString('base64');
const file = backup(JSON.stringify(items));

test('tries the default password by itself, and reads each base', async () => {
  const wrapped = backup(JSON.stringify(items), 'TotpAuthenticator').replace(/.{76}/g, '$&\n');
  const result = await read(wrapped);
  expect(result).toMatchObject({ app: 'TOTP Authenticator', accounts });
  expect(skippedLabels(result)).toEqual(['No base']);
});

test('opens by the user’s password, however its accents were typed', async () => {
  expect(await read(file, PASSWORD.normalize('NFD'))).toMatchObject({ accounts });
  await expectRefusal(read(file), 'file.password_needed');
  await expectRefusal(read(file, 'other'), 'totp_authenticator.not_opened');
  await expectRefusal(read(corrupt(file, 100), PASSWORD), 'file.damaged');
});

test('a backup, and what it decrypts to, withstand damage', async () => {
  await expectToWithstandDamage(file, PASSWORD);
  await expectToWithstandInnerDamage(items, backup, PASSWORD);
});
