import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { expectRefusal, LINK, LINKED, SECRET, skippedLabels } from './json-fixtures.ts';

const OTHER = 'GEZDGNBVGY3TQOJQ';
const link = (label, secret = OTHER) => `otpauth://totp/${label}?secret=${secret}`;

test.each(
  Object.entries({
    'a list of links': [LINK, LINK],
    'cotp’s list': { items: [LINK] },
    'a list of records': [{ name: 'ada', secret: SECRET, counter: null, url: LINK }],
    'records like andOTP’s': [{ label: 'ada', secret: SECRET, uri: LINK }],
    'records like Bitwarden’s': { items: [{ login: 'ada', otp: LINK }] },
    'escaped slashes and signs': JSON.stringify([LINK])
      .replaceAll('/', '\\/')
      .replaceAll('&', '\\u0026'),
    'JSON Lines': `${JSON.stringify({ uri: LINK })}\r\n\r\n${JSON.stringify({ uri: LINK })}\r\n`,
  }),
)('reads %s, each link once and without a caution', async (_, file) => {
  const result = await read(file);
  expect(result).toMatchObject({ format: 'json-links', accounts: [LINKED], skipped: [] });
  expect(result.caution).toBeUndefined();
});

test('finds links at any depth, fills in their labels, and says that it may have missed some', async () => {
  const result = await read({
    name: 'My vault',
    folders: [
      { title: 'Mail', login: { userName: 'bo', password: 'private', otp: link('') } },
      { name: 'Title', notes: `private\n${LINK}\nhttps://private.test` },
      { deleted: true, data: JSON.stringify({ uri: link('cy'), issuer: 'Bank' }) },
    ],
  });
  expect(result.accounts).toMatchObject([
    { issuer: 'Mail', name: 'bo', secret: OTHER },
    LINKED,
    { issuer: 'Bank', name: 'cy', trashed: true },
  ]);
  expect(result.caution.key).toBe('cautionTexts.unknownShape');
  expect(JSON.stringify(result)).not.toContain('private');
});

test.each(['history', 'passwordHistory', 'previous_otp', 'oldTotp', 'OLD'])(
  'takes nothing from %s',
  async (member) => {
    const result = await read([{ [member]: [{ uri: link('ada'), secret: OTHER }], uri: LINK }]);
    expect(result).toMatchObject({ accounts: [LINKED], skipped: [] });
  },
);

test('lists keys without a link, and links that their neighbours contradict', async () => {
  const result = await read([
    { secret: SECRET, qr: { uri: LINK } },
    { name: 'Bare', totpSecret: 'MFRGGZDFMFRGGZDF' },
    { name: 'Digits', uri: link('a'), digits: 7 },
    { name: 'Period', uri: link('b'), period: '10' },
    { name: 'Hash', uri: link('c'), algorithm: 'SHA256' },
    { name: 'Type', uri: link('d'), type: 'STEAM' },
    { name: 'Bad', uri: link('e', '!') },
  ]);
  expect(result.accounts).toMatchObject([LINKED]);
  expect(skippedLabels(result)).toEqual(['Digits', 'Period', 'Hash', 'Type', 'Bad', 'Bare']);
});

test('leaves alone JSON without links, JSON that is cut short, and other readers’ files', async () => {
  await expectRefusal(read({ secret: SECRET, play: 'steam://friends' }), 'file.unrecognised');
  await expectRefusal(read(`{"uri":"${LINK}"}\n{"uri":"${LINK}`), 'file.broken_json');
  expect((await read([{ label: link('ada'), secret: SECRET }])).format).toBe('andotp-plain');
});
