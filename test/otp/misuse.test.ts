import { expect, test } from 'vitest';
import * as otp from '../../src/otp/index.ts';

const steam = otp.parseOtpauthLink('steam://63BEDWCQZKTQWPESARIERL5DTTQFCJTK');
const user = { key: otp.generateServiceKey(), userId: 'ida' };

test('generateCode fits any parsed link', async () => {
  expect(await otp.generateCode(steam, { time: 1511200518 })).toBe('FR8RV');
  expect(
    await otp.generateCode(
      otp.parseOtpauthLink('otpauth://hotp/a?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ&counter=2'),
    ),
  ).toBe('359152');
});

test.each([
  ['text as bytes', () => otp.encodeBase32('hello'), otp.TOTP_INVALID_SECRET],
  ['an unset secret', () => otp.decodeBase32(undefined), otp.TOTP_INVALID_SECRET],
  ['a Steam account as TOTP', () => otp.generateTOTP(steam), otp.TOTP_WRONG_TYPE],
  ['a Steam account as HOTP', () => otp.verifyHOTP({ ...steam, otp: '1' }), otp.TOTP_WRONG_TYPE],
  [
    'milliseconds',
    () => otp.generateTOTP({ secret: steam.secret, time: 1.7e12 }),
    otp.TOTP_INVALID_TIME,
  ],
  ['an unknown size option', () => otp.generateSecret({ size: 32 }), otp.TOTP_INVALID_SECRET_SIZE],
  ['a missing state', () => otp.twoFactorStatus(user), otp.TWO_FACTOR_INVALID_STATE],
  [
    'enrolment without a name',
    () => otp.beginTwoFactorEnrolment({ ...user, state: null }),
    otp.TOTP_INVALID_LABEL,
  ],
])('%s is refused', async (_, misuse, key) => {
  await expect((async () => misuse())()).rejects.toHaveProperty('key', key ?? 'no such constant');
});
