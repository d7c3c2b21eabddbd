import { randomBytes } from 'node:crypto';
import { argon2id } from '@noble/hashes/argon2.js';
import { expect, test } from 'vitest';
import { expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import {
  corrupt,
  expectRefusal,
  LINK,
  LINKED,
  PASSWORD,
  SECRET,
  sealGcm,
  skippedLabels,
} from './json-fixtures.ts';

const plain = {
  version: 1,
  entries: [
    { content: { uri: LINK, entry_type: 'Totp', name: null }, note: 'Desk' },
    { content: { uri: 'otpauth://totp/x?secret=!', name: 'Bad' } },
    { content: { uri: `steam://${SECRET.toLowerCase()}`, entry_type: 'Steam', name: 'gamer' } },
  ],
};
const accounts = [
  { ...LINKED, note: 'Desk' },
  { type: 'steam', name: 'gamer', secret: SECRET },
];

test('reads a plain export past a bad entry', async () => {
  const result = await read(plain);
  expect(result).toMatchObject({ format: 'proton-plain', accounts });
  expect(skippedLabels(result)).toEqual(['Bad']);
});

// The format fixes the cost of its key.
test('opens an encrypted export, unchanged and by its password only', {
  timeout: 60_000,
}, async () => {
  const salt = randomBytes(16);
  const key = argon2id(PASSWORD, salt, { m: 19_456, t: 2, p: 1 });
  const holding = (plaintext) => {
    const { nonce, body, tag } = sealGcm(key, plaintext, 'proton.authenticator.export.v1');
    const content = Buffer.concat([nonce, body, tag]).toString('base64');
    return { version: 1, salt: salt.toString('base64'), content };
  };
  const file = holding(JSON.stringify(plain));
  expect(await read(file, PASSWORD)).toMatchObject({ format: 'proton-encrypted', accounts });
  await expectRefusal(read(file), 'file.password_needed');
  await expectRefusal(read(file, 'other'), 'file.wrong_password_or_damaged');
  await expectRefusal(
    read({ ...file, content: corrupt(file.content) }, PASSWORD),
    'file.wrong_password_or_damaged',
  );
  await expectRefusal(read({ ...file, content: '*' }), 'file.damaged');
  await expectToWithstandInnerDamage(plain, holding, PASSWORD);
});
