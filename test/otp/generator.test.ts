import { HOTP, Secret } from 'otpauth';
import { expect, test } from 'vitest';
import { createCodeGenerator } from '../../src/otp/generator.ts';

test.each(['SHA-1', 'SHA-224'])(
  '%s codes asked for all at once are each their own',
  async (algorithm) => {
    const secret = new Secret();
    const generate = createCodeGenerator({ secret: secret.base32, algorithm, digits: 10 });
    const counters = [0, 1, 255, 256, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER];
    const expected = counters.map((counter) =>
      HOTP.generate({ secret, algorithm, digits: 10, counter }),
    );
    // Once before the key is imported, and once after.
    for (const _ of [1, 2]) expect(await Promise.all(counters.map(generate))).toEqual(expected);
  },
);
