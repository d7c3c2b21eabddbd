import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { expectRefusal, LINK, LINKED, SECRET, skippedLabels } from './json-fixtures.ts';

const app = '2fauth_v5.4.0';

test('reads each type past a bad entry', async () => {
  const base = { service: 'Acme', account: 'ada', secret: SECRET, period: null, counter: null };
  const data = [
    { ...base, otp_type: 'totp', algorithm: 'sha512', digits: 8, period: 60 },
    { ...base, otp_type: 'totp', algorithm: 'md5', service: 'Bad' },
    { ...base, otp_type: 'hotp', counter: 4 },
    { ...base, otp_type: 'steamtotp' },
  ];
  const result = await read({ app, schema: 1, data });
  expect(result.accounts).toMatchObject([
    { ...LINKED, algorithm: 'SHA-512', period: 60 },
    { type: 'hotp', counter: 4 },
    { type: 'steam', digits: 5 },
  ]);
  expect(skippedLabels(result)).toEqual(['Bad: ada']);
});

test('reads the export of unescaped links', async () => {
  const { accounts } = await read({ app, data: [{ uri: LINK.replace('ada', 'ada #1 100%') }] });
  expect(accounts).toMatchObject([{ ...LINKED, name: 'ada #1 100%' }]);
});

test('refuses a damaged or newer file', async () => {
  await expectRefusal(read({ app, schema: 1, data: null }), 'file.damaged');
  await expectRefusal(read({ app, schema: 2, data: [] }), 'file.newer');
});
