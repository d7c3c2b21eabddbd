// The vectors again, with the signer that the published package has in Node.
import { afterEach, expect, test, vi } from 'vitest';
import { generateHOTP } from '../../src/otp/index.ts';
import './other-codes.test.ts';
import './vectors.ts';

vi.mock('../../src/otp/web-signer.ts', () => import('../../src/otp/node-signer.ts'));
afterEach(() => vi.restoreAllMocks());

test('WebCrypto is not asked, and the caller’s bytes are left as they were', async () => {
  const sign = vi.spyOn(crypto.subtle, 'sign');
  const secret = Buffer.from('12345678901234567890');
  expect(await generateHOTP({ secret, counter: 0 })).toBe('755224');
  expect(sign).not.toHaveBeenCalled();
  expect(String(secret)).toBe('12345678901234567890');
});
