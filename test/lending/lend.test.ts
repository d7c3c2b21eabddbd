import { expect, test, vi } from 'vitest';
import { lendErrors } from '../../src/lending/errors.ts';
import { durationsFor, lendCodes, refusalOf } from '../../src/lending/lend.ts';
import { codeAt, type Loan, readFragment, writeLink } from '../../src/lending/link.ts';
import { encodeBase32 } from '../../src/otp/base32.ts';
import { generateCode } from '../../src/otp/generator.ts';
import { normaliseDraft } from '../../src/otp/settings.ts';
import { readHistory } from '../../src/vault/history/log.ts';
import { newVault } from '../support/vault.ts';

const NOW = 1_700_000_009;
const secret = 'LA2V6KMCGYMWWVEW64RNP3JA3I';
const motpKey = (text) => encodeBase32(Buffer.from(text));
const account = (settings) => ({
  id: 'a',
  issuer: 'Larkmail',
  name: 'pat',
  ...normaliseDraft({ secret, ...settings }),
});

test.each([
  [{}, 3],
  [{ digits: 10, algorithm: 'SHA-512', period: 45 }, 3],
  [{ period: 86_400 }, 3],
  [{ period: 5 }, 2],
  [{ period: 1, digits: 10 }, 1],
  [{ type: 'steam' }, 3],
  [{ type: 'yandex', pin: '1234' }, 3],
  [{ type: 'motp', pin: '1234', secret: motpKey('e3152afee62599c8') }, 3],
])('the link of %o covers all the time promised', async (settings, offered) => {
  const { vault } = await newVault();
  const lent = account(settings);
  expect(durationsFor(lent)).toHaveLength(offered);
  const seconds = durationsFor(lent).at(-1);
  const link = await writeLink(
    await lendCodes(vault, lent, NOW * 1000, seconds),
    'https://a.example',
  );
  expect(readHistory(vault)[0]).toMatchObject({ event: 'codesShared', ids: ['a'] });
  const loan = (await readFragment(new URL(link).hash)) as Loan;
  for (const time of [NOW, NOW + 1, NOW + 61, NOW + seconds - 1])
    expect(codeAt(loan, time)).toBe(await generateCode(lent, { time }));
  expect(codeAt(loan, NOW + seconds)).toBeUndefined();
});

test.each([
  [{ type: 'hotp' }, lendErrors.counter_based],
  [{ type: 'yandex' }, lendErrors.no_pin],
  [{ secret: 'JBSWY3DPEHPK3' }, lendErrors.short_key],
  [{ type: 'motp', pin: '1234', secret: motpKey('e3152afee625') }, lendErrors.short_key],
  [{ secret: 'JBSWY3DPEHPK3PXP' }, undefined],
])('%o is refused only with cause', (settings, refusal) => {
  expect(refusalOf(account(settings))?.key).toBe(refusal?.key);
});

test('no codes are given out if the history cannot be written', async () => {
  const { vault } = await newVault();
  vi.spyOn(vault, 'change').mockRejectedValue(new Error('full'));
  await expect(lendCodes(vault, account({}), NOW * 1000, 120)).rejects.toThrow('full');
});
