import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { expectRefusal, LINK, LINKED, SECRET, skippedLabels } from './json-fixtures.ts';

const code = (totpUri) => ({ type: 'totp', data: { totpUri } });
const item = (name, content, extraFields = []) => ({
  state: 1,
  data: {
    metadata: { name, note: 'private' },
    content: { password: 'private', ...content },
    extraFields,
  },
});
const items = [
  { ...item('Title', { totpUri: LINK }), pinned: true },
  item('Mail', { itemUsername: '', itemEmail: 'bo@mail.test', totpUri: SECRET }, [
    code(`otpauth://totp/Proton%20Pass?secret=${SECRET}&period=60`),
    { type: 'hidden', data: { content: LINK } },
  ]),
  { ...item('Custom', { sections: [{ sectionFields: [code(SECRET)] }] }), state: 2 },
  item('Bad', { totpUri: '!!' }),
  item('Login', { totpUri: '' }),
];

test('takes every code of an item, with its marks, and no password or note', async () => {
  const result = await read({
    encrypted: false,
    version: '1.31.0',
    vaults: { a: { name: 'Home', items } },
  });
  expect(result.accounts).toMatchObject([
    { ...LINKED, pinned: true },
    { issuer: 'Mail', name: 'bo@mail.test', period: 30 },
    { issuer: 'Mail', name: 'bo@mail.test', period: 60 },
    { issuer: 'Custom', secret: SECRET, trashed: true },
  ]);
  expect(result.accounts[0].tags).toBeUndefined();
  expect(skippedLabels(result)).toEqual(['Bad']);
  expect(JSON.stringify(result)).not.toContain('private');
});

test('tags by vault when there are several, and says when none has a code', async () => {
  const vaults = { a: { name: 'Home', items: [items[4]] }, b: { name: 'Work', items: [items[0]] } };
  expect((await read({ vaults })).accounts).toMatchObject([{ tags: ['Work'] }]);
  await expectRefusal(read({ vaults: { a: vaults.a } }), 'file.no_accounts');
});
