import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { LINKED, SECRET, skippedLabels } from './json-fixtures.ts';

test.each([1, 3])('reads version %i, with only the user’s own folders as tags', async (version) => {
  const base = { issuerName: 'Acme', userName: 'ada', secret: SECRET, digits: 8, timeStep: 60 };
  const result = await read({
    version,
    folders: [
      { id: 1, name: 'Favorites' },
      { id: 7, name: 'Work' },
    ],
    accounts: [
      { ...base, isFavorite: true, folderData: { folderId: 1 } },
      { ...base, issuerName: 'Bad', secret: '' },
      { ...base, algorithm: 'SHA256', folderData: { folderId: 7 } },
    ],
  });
  expect(result.accounts).toMatchObject([
    { ...LINKED, period: 60, pinned: true },
    { algorithm: 'SHA-256', tags: ['Work'] },
  ]);
  expect(result.accounts[0].tags).toBeUndefined();
  expect(skippedLabels(result)).toEqual(['Bad: ada']);
});
