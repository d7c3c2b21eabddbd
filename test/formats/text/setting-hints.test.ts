import { expect, test } from 'vitest';
import { readText } from '../../../src/formats/read-text.ts';

const KEY = 'MZ4TOQLX5KRC2WDNJB6HYE3PVUS7GAIF';

test.each([
  'Digits:      8',
  'Digits in the code: 8',
  'Algorithm: HmacSHA256',
  'Stellen: 8',
  'Intervall: 60',
  'Type: event based',
  'Time based: No',
  'TOTP (60s)',
  '# digits: 8',
  'Period: 1min',
  'Period: 60000ms',
  'Período: 60',
  'Type: TOTP/Steam',
  'otp.counter=5',
  '"digits" : "8"',
  'OATH_HOTP',
  'interval of 60s',
  'Period (in seconds): 60',
  'Digits in the code - 8',
  'example.com(SHA256)',
  'Steam:me@example.com',
  '8 digits\nBackup codes: in the safe',
])('a key above "%s" is asked about', async (line) => {
  const { accounts, doubtfulKey } = await readText(`Key: ${KEY}\n${line}`);
  expect([accounts, doubtfulKey.secrets]).toEqual([[], [KEY]]);
  expect(doubtfulKey.doubt.key).toMatch(/settings$/);
});

test.each([
  'Digits: 6',
  'Period: 30s',
  'Time based: Yes',
  'Algorithm: SHA1',
  'Enter the 6 digits within 5 minutes',
  'User: steam@example.com',
])('a key above "%s" is taken', async (line) => {
  expect((await readText(`Key: ${KEY}\n${line}`)).accounts).toMatchObject([{ secret: KEY }]);
});
