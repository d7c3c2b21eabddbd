import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { LINK, LINKED, SECRET, skippedLabels } from './json-fixtures.ts';

test('takes each spelling of a code field, and no other field', async () => {
  const result = await read({
    records: [
      {
        title: 'Title',
        custom_fields: { $oneTimeCode: LINK },
        folders: [{ folder: 'Home' }, { shared_folder: 'Team' }],
      },
      {
        title: 'Mail',
        login: 'bo',
        password: 'private',
        custom_fields: { '$oneTimeCode::1': [SECRET, '!!'] },
      },
      { title: 'Old', custom_fields: { 'TFC:Keeper': LINK, $note: 'private' } },
      { title: 'Login', $type: 'login' },
    ],
  });
  expect(result.accounts).toMatchObject([
    { ...LINKED, tags: ['Home', 'Team'] },
    { issuer: 'Mail', name: 'bo', secret: SECRET },
    LINKED,
  ]);
  expect(skippedLabels(result)).toEqual(['Mail: bo']);
  expect(JSON.stringify(result)).not.toContain('private');
});
