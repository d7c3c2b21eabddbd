import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { expectRefusal, SECRET, skippedLabels } from './json-fixtures.ts';

const secret = [72, 101, 108, 108, 111, 33, -34, -83, -66, -17];
const tokens = [
  {
    type: 'TOTP',
    issuerExt: 'Old',
    issuerAlt: 'A&B <é>',
    label: 'old',
    labelAlt: 'ada',
    secret,
    algo: 'SHA256',
    digits: 8,
    period: 60,
  },
  { type: 'TOTP', issuerExt: 'Bad', secret: [1, 999] },
  { type: 'HOTP', issuerExt: '', issuerInt: 'Bank', label: 'bob', secret, counter: -1 },
  { type: 'HOTP', secret, counter: 6 },
  { type: 'TOTP', issuerExt: 'Steam', issuerAlt: 'Games', secret, digits: 6 },
];
const accounts = [
  { issuer: 'A&B <é>', name: 'ada', secret: SECRET, algorithm: 'SHA-256', digits: 8, period: 60 },
  { type: 'hotp', issuer: 'Bank', counter: 0 },
  { type: 'hotp', counter: 7 },
  { type: 'steam', issuer: 'Games' },
];

const ESCAPES = { '"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&#62;', é: '&#xE9;' };
const element = (name, value) =>
  `  <string name="${name}">${JSON.stringify(value).replace(/["&<>é]/g, (raw) => ESCAPES[raw])}</string>\r\n`;
const xml = `<?xml version='1.0' ?>\r\n<map>\r\n${element('tokenOrder', ['Old'])}${tokens
  .map((token) => element(token.issuerExt, token))
  .join('')}</map>`;

test.each([
  ['freeotp-plus-json', { tokenOrder: [], tokens }],
  ['freeotp-1-xml', xml],
  ['freeotp-1-xml', Buffer.from(`\ufeff${xml}`, 'utf16le')],
])('reads %s past a bad entry, with the next counter', async (format, file) => {
  const result = await read(file);
  expect(result).toMatchObject({ format, accounts });
  expect(skippedLabels(result)).toEqual(['Bad']);
});

test('reports a mangled element, and refuses XML that is cut short or another app’s', async () => {
  expect(skippedLabels(await read(xml.replace('name="Old"', 'name=Old')))).toEqual(['#1', 'Bad']);
  await expectRefusal(read(xml.slice(0, -30)), 'file.damaged');
  await expectRefusal(read(`<map>${element('theme', 'dark')}</map>`), 'file.unrecognised');
});
