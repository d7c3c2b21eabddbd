import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { SECRET } from './json-fixtures.ts';

const file = (...lines) => `${[SECRET, '" RATE_LIMIT 3 30 1700000000', ...lines].join('\n')}\n`;

test('takes the period, and the scratch codes as backup codes', async () => {
  const { accounts } = await read(file('" STEP_SIZE 60', '" TOTP_AUTH', '87654321', '12345678'));
  const serviceCodes = ['87654321', '12345678'].map((code) => ({ code, used: false }));
  expect(accounts).toMatchObject([{ type: 'totp', secret: SECRET, period: 60, serviceCodes }]);
});

test('takes a counter as it stands', async () => {
  expect((await read(file('" HOTP_COUNTER 7'))).accounts).toMatchObject([
    { type: 'hotp', counter: 7 },
  ]);
});

test.each(['STEP_SIZE 60', '" STEP_SIZE 6o', SECRET])(
  'makes no account beside the line %s',
  async (line) => {
    expect(await read(file(line))).toMatchObject({ accounts: [], skipped: [{ label: '#1' }] });
  },
);
