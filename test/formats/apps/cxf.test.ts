import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { expectRefusal, SECRET, skippedLabels } from './json-fixtures.ts';

const code = { type: 'totp', secret: SECRET, period: 60, digits: 8, algorithm: 'sha256' };
const login = { type: 'basic-auth', username: { value: 'bo' }, password: { value: 'private' } };
const account = {
  collections: [{ title: 'All', subCollections: [{ title: 'Work', items: [{ item: 'a' }] }] }],
  items: [
    {
      id: 'a',
      title: 'Mail',
      tags: ['Daily'],
      favorite: true,
      credentials: [login, code, { ...code, issuer: 'Acme', username: 'ada' }],
    },
    { id: 'b', title: 'New hash', credentials: [{ ...code, algorithm: 'sha3' }] },
    { id: 'c', title: 'Login', credentials: [login] },
  ],
};
const file = { version: { major: 1, minor: 0 }, exporterRpId: 'vault.test', accounts: [account] };

test.each([file, account])(
  'takes each code, and skips an unknown algorithm (%#)',
  async (content) => {
    const result = await read(content);
    expect(result.accounts).toMatchObject([
      {
        issuer: 'Mail',
        name: 'bo',
        algorithm: 'SHA-256',
        digits: 8,
        period: 60,
        tags: ['Daily', 'Work'],
        pinned: true,
      },
      { issuer: 'Acme', name: 'ada', secret: SECRET },
    ]);
    expect(skippedLabels(result)).toEqual(['New hash']);
    expect(JSON.stringify(result)).not.toContain('private');
  },
);

test('refuses a later major version', () =>
  expectRefusal(read({ ...file, version: { major: 2 } }), 'file.newer'));
