import { URI } from 'otpauth';
import { expect, test } from 'vitest';
import * as otp from '../../src/otp/index.ts';

const steam = otp.parseOtpauthLink('steam://63BEDWCQZKTQWPESARIERL5DTTQFCJTK');
const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const totp = { ...otp.parseOtpauthLink(`otpauth://totp/a?secret=${secret}`), pin: '1234' };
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
  ['a TOTP account as Steam', () => otp.generateSteamCode(totp), otp.TOTP_WRONG_TYPE],
  ['a TOTP account as mOTP', () => otp.generateMOTP(totp), otp.TOTP_WRONG_TYPE],
  ['a TOTP account as Yandex', () => otp.generateYandexCode(totp), otp.TOTP_WRONG_TYPE],
  ['the seconds left of a counter', () => otp.secondsLeft({ type: 'hotp' }), otp.TOTP_WRONG_TYPE],
  [
    'a Uint16Array',
    () => otp.generateTOTP({ secret: Uint16Array.of(300) }),
    otp.TOTP_INVALID_SECRET,
  ],
  [
    'a DataView',
    () => otp.buildOtpauthLink({ secret: new DataView(new ArrayBuffer(20)) }),
    otp.TOTP_INVALID_SECRET,
  ],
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

test('generateCode takes the time beside the secret, unless the options have one', async () => {
  expect(await otp.generateCode({ secret, time: 59 })).toBe('287082');
  expect(await otp.generateCode({ secret, time: 59, drift: 1 })).toBe('359152');
  expect(await otp.generateCode({ secret, time: 59 }, { time: 0 })).toBe('755224');
});

test('`code` or `token` in place of `otp` is checked', async () => {
  expect(await otp.verifyTOTP({ secret, code: '287082', time: 59 })).toBe(true);
  expect(await otp.verifyTOTP({ secret, token: '287082', time: 59 })).toBe(true);
  expect(await otp.verifyHOTP({ secret, code: '287082', counter: 0 })).toBe(false);
});

test.each(['SHA256', 'sha256', 'sha-256'])('%s is SHA-256', async (algorithm) => {
  const key = new TextEncoder().encode('12345678901234567890123456789012');
  expect(await otp.generateTOTP({ secret: key, algorithm, time: 59, digits: 8 })).toBe('46119246');
  expect(otp.buildOtpauthLink({ secret, algorithm })).toContain('algorithm=SHA256&');
});

test.each(['totp', 'hotp'])('a %s link with no label suits otpauth, and reads back', (type) => {
  const link = otp.buildOtpauthLink({ type, secret });
  expect(URI.parse(link).secret.base32).toBe(secret);
  expect(otp.parseOtpauthLink(link)).toMatchObject({ issuer: '', name: '', secret });
});

test('the seconds left run from the period down to 1', () => {
  expect([0, 0.5, 29, 29.9, 30].map((time) => otp.secondsLeft({ time }))).toEqual([
    30, 30, 1, 1, 30,
  ]);
  expect(otp.secondsLeft({ time: 61, period: 60 })).toBe(59);
  expect(otp.secondsLeft({ time: 61, type: 'motp' })).toBe(9);
});

test('an error is an Exception whose key is in its function’s group', async () => {
  const error = await otp.generateTOTP({ secret: '0189' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(otp.Exception);
  for (const keys of [otp.TOTP_ERROR_KEYS, otp.HOTP_ERROR_KEYS, otp.DECODE_BASE32_ERROR_KEYS])
    expect(keys.INVALID_BASE32).toBe(error.key);
});
