import { expect, test } from 'vitest';
import { encodeBase32 } from '../../../src/otp/base32.ts';
import { read } from '../support.ts';
import { SECRET, skippedLabels } from './json-fixtures.ts';

const element = { issuer: 'Acme', label: 'ada', secret: SECRET, algorithm: 'SHA1', pin: null };
const elements = [
  { ...element, type: 'TOTP', algorithm: 'SHA512', digits: 8, period: 60, counter: null },
  { ...element, type: 'HOTP', counter: 7 },
  { ...element, type: 'MOTP', algorithm: 'MD5', secret: 'abcdef23', pin: '1234' },
  { ...element, type: 'TOTP', algorithm: 'MD5' },
];

test.each([[{ version: 2, elements }], [elements]])('reads each type (%#)', async (file) => {
  const result = await read(file);
  expect(result.accounts).toMatchObject([
    { issuer: 'Acme', name: 'ada', secret: SECRET, algorithm: 'SHA-512', digits: 8, period: 60 },
    { type: 'hotp', counter: 7 },
    { type: 'motp', secret: encodeBase32(Buffer.from('abcdef23')), pin: '1234' },
  ]);
  expect(skippedLabels(result)).toEqual(['Acme: ada']);
});
