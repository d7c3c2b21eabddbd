import { expect, test } from 'vitest';
import { readText } from '../../src/formats/read-text.ts';
import { generateCode } from '../../src/otp/generator.ts';
import { listedSamples, NO_SAMPLES } from '../support/samples.ts';
import { confirmed } from './support.ts';

const samples = listedSamples('links.json');
if (samples.length === 0) test.skip(`link samples: ${NO_SAMPLES}`);

const REFUSALS = {
  'typed-secret-with-nine': 'totp.invalid_base32',
  'secret-missing': 'link.missing_secret',
  'period-zero': 'totp.invalid_period',
  'passkey-fido': 'text.passkey',
  'non-otp-qr': 'text.other_app_only',
  'migration-cut-short': 'file.damaged',
};

for (const sample of samples) {
  const key = REFUSALS[sample.id] ?? REFUSALS[sample.kind];
  test(`${key ? 'refuses' : 'reads'} ${sample.id}`, async () => {
    if (key) return expect(readText(sample.input)).rejects.toMatchObject({ key });
    const result = await readText(sample.input);
    // Only this one has a key of an uncommon length.
    expect('proposals' in result).toBe(sample.id === 'secret-padding-raw');
    const accounts = confirmed(result);
    const found = accounts.map(async (account) => ({
      ...account,
      algorithm: account.algorithm.replace('-', ''),
      codeAt1700000000: await generateCode(account, { time: 1700000000 }),
    }));
    expect(await Promise.all(found)).toMatchObject(sample.expect.accounts);
  });
}
