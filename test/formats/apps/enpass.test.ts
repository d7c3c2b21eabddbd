import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { LINK, LINKED, SECRET, skippedLabels } from './json-fixtures.ts';

const item = (title, ...fields) => ({ title, trashed: 0, note: 'private', fields });

test('takes live code fields with their labels, and no password or note', async () => {
  const result = await read({
    folders: [{ uuid: 'f', title: 'Work' }],
    items: [
      { ...item('Title', { type: 'totp', value: LINK }), favorite: 1, folders: ['f'] },
      {
        ...item(
          'Mail',
          { type: 'username', value: '' },
          { type: 'email', value: 'bo@mail.test' },
          { type: 'password', value: 'private' },
          { type: 'totp', value: LINK, deleted: 1 },
          { type: 'totp', value: SECRET, deleted: 0, history: [{ value: LINK }] },
        ),
        trashed: 1,
      },
      item('Bad', { type: 'totp', value: '!!' }),
      item('Login', { type: 'totp', value: '' }),
    ],
  });
  expect(result.accounts).toMatchObject([
    { ...LINKED, tags: ['Work'], pinned: true },
    { issuer: 'Mail', name: 'bo@mail.test', digits: 6, trashed: true },
  ]);
  expect(skippedLabels(result)).toEqual(['Bad']);
  expect(JSON.stringify(result)).not.toContain('private');
});
