import zxing from '@zxing/library';
import fc from 'fast-check';
import { Secret, TOTP, URI } from 'otpauth';
import * as otplib from 'otplib';
import { expect, test } from 'vitest';
import { hashErrors, otpErrors } from '../../src/otp/errors.ts';
import * as otp from '../../src/otp/index.ts';
import { linkErrors } from '../../src/otp/link-errors.ts';
import { normaliseDraft, OTP_TYPES } from '../../src/otp/settings.ts';
import { toolkitErrors } from '../../src/otp/toolkit-errors.ts';
import { typeErrors } from '../../src/otp/type-errors.ts';
import { runs } from '../support/property-runs.ts';

const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const between = (min, max) => fc.integer({ min, max });

test('codes, windows and links agree with otpauth and otplib', async () => {
  const settings = fc.record({
    secret: fc.uint8Array({ minLength: 16, maxLength: 64 }).map(otp.encodeBase32),
    algorithm: fc.constantFrom('SHA-1', 'SHA-256', 'SHA-512'),
    digits: between(6, 8),
    period: between(1, 120),
    time: between(1e4, 2e9),
  });
  const agree = async (ours, drift, window) => {
    const { time, period } = ours;
    const token = await otp.generateTOTP({ ...ours, drift });
    const peer = new TOTP({ ...ours, secret: Secret.fromBase32(ours.secret) });
    const lib = { ...ours, algorithm: ours.algorithm.replace('-', '').toLowerCase(), epoch: time };
    const timestamp = (time + drift * period) * 1000;
    expect(await otplib.generate({ ...lib, epoch: timestamp / 1000 })).toBe(token);
    expect(URI.parse(otp.buildOtpauthLink({ ...ours, name: 'a' })).generate({ timestamp })).toBe(
      token,
    );
    const link = otplib.generateURI({ ...lib, issuer: 'A b', label: 'c' });
    expect(await otp.generateTOTP({ ...otp.parseOtpauthLink(link), time, drift })).toBe(token);
    const delta = peer.validate({ token, window, timestamp: time * 1000 });
    expect(await otp.findTOTPStep({ ...ours, otp: token, window })).toBe(
      delta === null ? null : Math.floor(time / period) + delta,
    );
    const { valid } = await otplib.verify({ ...lib, token, epochTolerance: window * 7 });
    expect(await otp.verifyTOTP({ ...ours, otp: token, toleranceMs: window * 7000 })).toBe(valid);
  };
  await fc.assert(fc.asyncProperty(settings, between(-3, 3), between(0, 3), agree), runs(3));
});

test('HOTP looks ahead only, and a malformed code is false', async () => {
  for (const counter of [41, 42, 45, 46]) {
    const code = (await otp.generateHOTP({ secret, counter })).replace(/.../, ' $& ');
    const options = { secret, counter: 42, otp: code };
    expect(await otp.findHOTPCounter({ ...options, window: 3 })).toBe(
      [42, 45].includes(counter) ? counter : null,
    );
    expect(await otp.verifyHOTP(options)).toBe(counter === 42);
  }
  for (const code of ['', '75522', '7552240', '755224\0', 755224, null]) {
    expect(await otp.verifyTOTP({ secret, time: 0, otp: code })).toBe(false);
  }
});

test.each([Number.NaN, 1.5, -1, 1e9, '1', null])('%s is no window or size', async (value) => {
  const options = { secret, counter: 0, otp: '755224' };
  for (const verify of [otp.verifyHOTP, otp.verifyTOTP]) {
    await expect(verify({ ...options, window: value })).rejects.toMatchObject({
      key: otp.TOTP_INVALID_WINDOW,
    });
  }
  await expect(otp.verifyTOTP({ ...options, toleranceMs: value })).rejects.toThrow('tolerance');
  for (const size of [value, { bytes: value }, { characters: value }]) {
    expect(() => otp.generateSecret(size)).toThrow('size');
  }
});

test('secrets have the size asked for', () => {
  const sizes = [undefined, 10, { bytes: 32 }, { characters: 17 }];
  expect(sizes.map((size) => otp.generateSecret(size).length)).toEqual([32, 16, 52, 17]);
  expect(otp.generateSecret()).not.toBe(otp.generateSecret());
  for (const size of [9, { characters: 15 }])
    expect(() => otp.generateSecret(size)).toThrow('size');
});

test('a link of any type and labels reads back the same', () => {
  const unit = fc.oneof(
    fc.constantFrom(...':/?&=%+# ', 'Steam', '%41'),
    fc.string({ unit: 'grapheme', maxLength: 1 }),
  );
  const label = fc.string({ unit, maxLength: 4 }).map((text) => text.trim());
  const options = fc.record({
    type: fc.constantFrom(...OTP_TYPES),
    issuer: label,
    name: label,
    pin: fc.constantFrom(undefined, '0123'),
    counter: fc.nat(),
    secret: fc.constant(secret.slice(0, 26)),
  });
  const readsBack = (account) => {
    const expected = { ...normaliseDraft(account), issuer: account.issuer, name: account.name };
    expect(otp.parseOtpauthLink(otp.buildOtpauthLink(account))).toEqual(expected);
  };
  fc.assert(fc.property(options, readsBack), runs(4, 2000));
});

test('zxing reads the QR code back', () => {
  const text = `${otp.buildOtpauthLink({ secret, issuer: 'Café' })}&note=日本語é`;
  const svg = atob(otp.qrCodeDataURL(text).split(',')[1]);
  const picture = new zxing.BitMatrix(Number(/viewBox="0 0 (\d+)/.exec(svg)[1]) * 4);
  for (const [, x, y, width] of svg.matchAll(/M(\d+) (\d+)h(\d+)/g))
    picture.setRegion(x * 4, y * 4, width * 4, 4);
  expect(new zxing.QRCodeReader().decode({ getBlackMatrix: () => picture }).getText()).toBe(text);
  expect(() => otp.qrCodeSVG('x'.repeat(3000))).toThrow('too long for');
});

test('every error key has its constant', () => {
  for (const { key } of [otpErrors, hashErrors, typeErrors, toolkitErrors, linkErrors].flatMap(
    Object.values,
  )) {
    expect({ ...otp }).toHaveProperty(key.replace('.', '_').toUpperCase(), key);
  }
});
