import fc from 'fast-check';
import { Secret } from 'otpauth';
import { expect, test } from 'vitest';
import { decodeBase32, encodeBase32 } from '../../src/otp/base32.ts';
import { runs } from '../support/property-runs.ts';

test.each([
  'MZXW6YTBOI======',
  'mzxw 6ytb oi',
  '\ufeffMZXW\u00a06YTB\u200bOI\r\n',
  'MZXW-6YTB\u2013OI == ',
  'ＭＺＸＷ６ＹＴＢＯＩ',
  'MZXW6YTBOJA',
])('%j decodes like the clean key', (text) => {
  expect(new TextDecoder().decode(decodeBase32(text))).toBe('foobar');
});

test.each(['0', '1', '8', '9', '=', 'ß', 'ı', '😀'])('%s is refused by position alone', (bad) => {
  const decode = () => decodeBase32(`MZXW 6${bad}TBOI`);
  expect(decode).toThrow(/^Character 6 .*A-Z and 2-7/);
  expect(decode).not.toThrow(/MZXW|TBOI/);
});

test('encoding agrees with the otpauth package and decodes back', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 80, size: 'max' }), (bytes) => {
      const text = encodeBase32(bytes);
      expect(text).toBe(new Secret({ buffer: bytes.slice().buffer }).base32);
      expect(decodeBase32(text)).toEqual(bytes);
    }),
    runs(4648),
  );
});
