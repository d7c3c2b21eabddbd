import { expect, test } from 'vitest';
import { PIF_SEPARATOR } from '../plain-fixtures.ts';
import { read } from '../support.ts';
import { expectRefusal, LINK, SECRET, skippedLabels } from './json-fixtures.ts';

const login = [
  { designation: 'password', value: 'private' },
  { designation: 'username', value: 'bo' },
];
const item = (title, ...codes) => ({
  favIndex: 0,
  overview: { title, tags: ['Work'] },
  details: {
    loginFields: login,
    notesPlain: 'private',
    sections: [
      {
        fields: [
          { value: { concealed: 'private' } },
          ...codes.map((totp) => ({ value: { totp } })),
        ],
      },
    ],
  },
});

test('takes every code of a 1PUX item, and no password or note', async () => {
  const items = [
    { ...item('Mail', SECRET, LINK), favIndex: 1 },
    { ...item('Kept', SECRET), state: 'archived' },
    { item: { ...item('Early', SECRET), trashed: true } },
    item('Bad', '!!'),
    item('Login'),
  ];
  const result = await read({ accounts: [{ vaults: [{ attrs: {}, items }] }] });
  expect(result.accounts).toMatchObject([
    { issuer: 'Mail', name: 'bo', secret: SECRET, tags: ['Work'], pinned: true },
    { issuer: 'Acme', digits: 8 },
    { issuer: 'Kept' },
    { issuer: 'Early', trashed: true },
  ]);
  expect(result.accounts.filter(({ trashed }) => trashed)).toHaveLength(1);
  expect(skippedLabels(result)).toEqual(['Bad: bo']);
  expect(JSON.stringify(result)).not.toContain('private');
});

test('reads 1PIF, but not one that is cut short', async () => {
  const line = (title, n, v) => ({
    title,
    openContents: { tags: ['Work'] },
    secureContents: { fields: login, sections: [{ fields: [{ n, v }] }] },
  });
  const text = [
    { ...line('Mail', 'TOTP_1', SECRET), trashed: true },
    line('Login', 'pin', 'private'),
  ]
    .map((record) => `${JSON.stringify(record)}\r\n${PIF_SEPARATOR}\r\n`)
    .join('');
  expect(await read(text)).toMatchObject({
    accounts: [{ issuer: 'Mail', name: 'bo', secret: SECRET, tags: ['Work'], trashed: true }],
    skipped: [],
  });
  await expectRefusal(read(text.slice(0, -60)), 'file.damaged');
});
