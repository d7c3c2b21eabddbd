import { createCipheriv, createHash, createHmac, pbkdf2Sync, randomBytes } from 'node:crypto';
import { argon2id } from '@noble/hashes/argon2.js';
import { expect, test } from 'vitest';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import {
  corrupt,
  expectRefusal,
  LINK,
  LINKED,
  PASSWORD,
  SECRET,
  skippedLabels,
} from './json-fixtures.ts';

const items = [
  {
    name: 'Title',
    folderId: 'f',
    favorite: true,
    notes: 'private',
    login: { totp: LINK, password: 'private' },
  },
  { name: 'Bare', deletedDate: '2024-01-01', login: { totp: SECRET, username: 'bo' } },
  { name: 'Bad', login: { totp: '!!' } },
  { name: 'Login', login: { totp: null } },
  { name: 'Card' },
];
const vault = { encrypted: false, folders: [{ id: 'f', name: 'Work' }], items };
const salt = 'c2FsdHNhbHRzYWx0c2FsdA==';
const hmac = (key, data) => createHmac('sha256', key).update(data).digest();

function protect(key, cost, plaintext = JSON.stringify(vault)) {
  const seal = (text) => {
    const iv = randomBytes(16);
    const cipher = createCipheriv('aes-256-cbc', hmac(key, 'enc\x01'), iv);
    const body = Buffer.concat([cipher.update(text), cipher.final()]);
    const mac = hmac(hmac(key, 'mac\x01'), Buffer.concat([iv, body]));
    return `2.${[iv, body, mac].map((part) => part.toString('base64')).join('|')}`;
  };
  const fields = { encKeyValidation_DO_NOT_EDIT: seal('id'), data: seal(plaintext) };
  return { encrypted: true, passwordProtected: true, salt, ...cost, ...fields };
}
const byPbkdf2 = protect(pbkdf2Sync(PASSWORD, salt, 5, 32, 'sha256'), {
  kdfType: 0,
  kdfIterations: 5,
});
const byArgon2id = protect(
  argon2id(PASSWORD, createHash('sha256').update(salt).digest(), { m: 1024, t: 1, p: 2 }),
  { kdfType: 1, kdfIterations: 1, kdfMemory: 1, kdfParallelism: 2 },
);

test.each([
  ['bitwarden-json', vault],
  ['bitwarden-password-protected', byPbkdf2],
  ['bitwarden-password-protected', byArgon2id],
])('reads %s (%#) without its passwords or notes', async (format, file) => {
  const result = await read(file, PASSWORD);
  expect([result.format, ...skippedLabels(result)]).toEqual([format, 'Bad']);
  expect(result.accounts).toMatchObject([
    { ...LINKED, tags: ['Work'], pinned: true },
    { issuer: 'Bare', name: 'bo', secret: SECRET, trashed: true },
  ]);
  expect(JSON.stringify(result)).not.toContain('private');
});

test('reads the Authenticator’s export', async () => {
  const result = await read({ encrypted: false, items: [{ login: { totp: LINK } }] });
  expect(result).toMatchObject({ format: 'bitwarden-authenticator-json', accounts: [LINKED] });
});

test('names each reason for refusing', async () => {
  const restricted = { encrypted: true, encKeyValidation_DO_NOT_EDIT: '2.a|b|c', items };
  await expectRefusal(read(restricted), 'bitwarden.account_restricted');
  await expectRefusal(read(byPbkdf2), 'file.password_needed');
  await expectRefusal(read(byPbkdf2, 'other'), 'file.wrong_password');
  await expectRefusal(
    read({ ...byPbkdf2, data: corrupt(byPbkdf2.data) }, PASSWORD),
    'file.damaged',
  );
  await expectRefusal(read({ ...byArgon2id, kdfMemory: 65_536 }), 'file.too_costly');
  await expectRefusal(read({ ...vault, items: items.slice(3) }), 'file.no_accounts');
});

test('an encrypted file withstands damage', () => expectToWithstandDamage(byPbkdf2, PASSWORD));

test('what a file decrypts to withstands damage', () => {
  const key = pbkdf2Sync(PASSWORD, salt, 5, 32, 'sha256');
  const seal = (bytes) => protect(key, { kdfType: 0, kdfIterations: 5 }, bytes);
  return expectToWithstandInnerDamage(vault, seal, PASSWORD);
});
