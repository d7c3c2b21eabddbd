// Imported by one test file for each signer.
import fc from 'fast-check';
import { HOTP, Secret, TOTP } from 'otpauth';
import { expect, test } from 'vitest';
import { generateHOTP } from '../../src/otp/hotp.ts';
import { ALGORITHMS } from '../../src/otp/settings.ts';
import { generateTOTP } from '../../src/otp/totp.ts';
import { runs } from '../support/property-runs.ts';

const rfcKey = (length) => new TextEncoder().encode('1234567890'.repeat(7).slice(0, length));
const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

test('RFC 4226 appendix D, as six digits and as the whole truncated value', async () => {
  const truncated = [
    1284755224, 1094287082, 137359152, 1726969429, 1640338314, 868254676, 1918287922, 82162583,
    673399871, 645520489,
  ];
  for (const [counter, value] of truncated.entries()) {
    const whole = String(value).padStart(10, '0');
    expect(await generateHOTP({ secret, counter })).toBe(whole.slice(-6));
    expect(await generateHOTP({ secret, counter, digits: 10 })).toBe(whole);
  }
});

test.each([
  [59, '94287082', '46119246', '90693936'],
  [1111111109, '07081804', '68084774', '25091201'],
  [1111111111, '14050471', '67062674', '99943326'],
  [1234567890, '89005924', '91819424', '93441116'],
  [2000000000, '69279037', '90698825', '38618901'],
  [20000000000, '65353130', '77737706', '47863826'],
])('RFC 6238 appendix B at %d', async (time, sha1, sha256, sha512) => {
  const code = (algorithm, size) =>
    generateTOTP({ secret: rfcKey(size), algorithm, time, digits: 8 });
  expect(await code('SHA-1', 20)).toBe(sha1);
  expect(await code('SHA-256', 32)).toBe(sha256);
  expect(await code('SHA-512', 64)).toBe(sha512);
});

test('codes agree with the otpauth package', async () => {
  const cases = fc.record({
    bytes: fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' }),
    algorithm: fc.constantFrom(...ALGORITHMS),
    digits: fc.integer({ min: 5, max: 10 }),
    period: fc.integer({ min: 1, max: 86400 }),
    time: fc.integer({ min: 0, max: 2 ** 36 }),
    counter: fc.oneof(fc.maxSafeNat(), fc.constantFrom(2 ** 32, Number.MAX_SAFE_INTEGER)),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ bytes, ...options }) => {
      const key = new Secret({ buffer: bytes.slice().buffer });
      const algorithm = options.algorithm.replace('-', '');
      const theirs = { ...options, secret: key, algorithm, timestamp: options.time * 1000 };
      expect(await generateHOTP({ ...options, secret: bytes })).toBe(HOTP.generate(theirs));
      expect(await generateTOTP({ ...options, secret: key.base32 })).toBe(TOTP.generate(theirs));
    }),
    runs(6238, 300),
  );
});
