import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { SECRET, skippedLabels } from './json-fixtures.ts';

test('takes a counter, even of 0, to mean HOTP', async () => {
  const result = await read([
    { name: 'Timed', otpGenerator: { otpSecret: SECRET } },
    { name: 'Counted', otpGenerator: { otpSecret: SECRET, counter: 0 } },
    { name: 'Push only' },
  ]);
  expect(result.accounts).toMatchObject([
    { type: 'totp', name: 'Timed', secret: SECRET },
    { type: 'hotp', name: 'Counted', counter: 0 },
  ]);
  expect(skippedLabels(result)).toEqual(['Push only']);
});
