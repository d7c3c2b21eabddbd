import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { SECRET, skippedLabels } from './json-fixtures.ts';

const item = {
  kind: 'TOTP',
  issuer: 'Acme',
  account: 'ada',
  secret: SECRET,
  algorithm: 'SHA256',
  digits: '8',
  timer: '60',
  counter: '0',
  pinned: 'true',
};

test('reads an export whose values are all text, past a bad entry', async () => {
  const result = await read([
    item,
    { ...item, issuer: 'Bad', digits: 'six' },
    { ...item, kind: 'HOTP', timer: '0', counter: '7', pinned: 'false' },
  ]);
  expect(result.accounts).toMatchObject([
    {
      type: 'totp',
      issuer: 'Acme',
      name: 'ada',
      secret: SECRET,
      algorithm: 'SHA-256',
      digits: 8,
      period: 60,
      pinned: true,
    },
    { type: 'hotp', counter: 7 },
  ]);
  expect(result.accounts[1].pinned).toBeUndefined();
  expect(skippedLabels(result)).toEqual(['Bad: ada']);
});
