import { afterEach, expect, test, vi } from 'vitest';
import { createCodeGenerator, timeStep } from '../../src/otp/generator.ts';
import { generateHOTP } from '../../src/otp/hotp.ts';
import { normaliseSettings } from '../../src/otp/settings.ts';
import { generateTOTP } from '../../src/otp/totp.ts';
import './vectors.ts';

const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

afterEach(() => vi.restoreAllMocks());

test('a code rolls on the boundary, drifts by steps and follows the clock', async () => {
  expect(await generateTOTP({ secret, time: 29.999 })).toBe('755224');
  expect(await generateTOTP({ secret, time: 30 })).toBe('287082');
  expect(await generateTOTP({ secret, time: 30, drift: -1 })).toBe('755224');
  expect(await generateTOTP({ secret, time: 30, drift: 1 })).toBe('359152');
  expect([timeStep(86399, 86400), timeStep(86400, 86400), timeStep(7.5, 1)]).toEqual([0, 1, 7]);
  vi.spyOn(Date, 'now').mockReturnValue(59_000);
  expect(await generateTOTP({ secret })).toBe('287082');
});

test.each([
  ['secret', ['', ' = ', 'A', new Uint8Array(), undefined, 5]],
  ['digits', [4, 11, 6.5, Number.NaN, '6', null]],
  ['period', [0, -30, 86401, 0.5, Number.NaN]],
  ['algorithm', ['MD5', '']],
  ['time', [-1, Number.NaN, Number.POSITIVE_INFINITY, 2 ** 53, '59']],
  ['drift', [0.5, Number.NaN]],
  ['counter', [-1, 0.5, 2 ** 53, Number.NaN, undefined]],
])('a bad %s is refused', async (option, values) => {
  const generate = option === 'counter' ? generateHOTP : generateTOTP;
  for (const value of values) {
    const key = `totp.invalid_${option}`;
    await expect(generate({ secret, [option]: value })).rejects.toMatchObject({ key });
  }
});

test('a generator imports one non-extractable key, and recovers from a failure', async () => {
  const importKey = vi.spyOn(crypto.subtle, 'importKey').mockRejectedValueOnce(new Error('busy'));
  const generate = createCodeGenerator(normaliseSettings({ secret }));
  await expect(generate(0)).rejects.toMatchObject({ key: 'totp.hmac_failed', status: 500 });
  expect(await Promise.all([generate(0), generate(1)])).toEqual(['755224', '287082']);
  expect(importKey).toHaveBeenCalledTimes(2);
  expect((await importKey.mock.results[1].value).extractable).toBe(false);
});
