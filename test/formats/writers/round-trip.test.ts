import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deriveHere } from '../../../src/crypto/derive.ts';
import { writeAegis } from '../../../src/formats/writers/aegis.ts';
import { writeGoogleLinks } from '../../../src/formats/writers/google.ts';
import { writeLinkList } from '../../../src/formats/writers/links.ts';
import { encodeBase32 } from '../../../src/otp/base32.ts';
import { secretFromKeyText } from '../../../src/otp/key-text.ts';
import { tidyLabel } from '../../../src/otp/link-parts.ts';
import { ALGORITHMS, normaliseSettings, OTP_TYPES } from '../../../src/otp/settings.ts';
import { runs } from '../../support/property-runs.ts';
import { draft } from '../../support/vault.ts';
import { read } from '../support.ts';

const label = fc
  .oneof(
    fc.string({ unit: 'grapheme', maxLength: 12 }),
    fc.string({ unit: fc.constantFrom(...'a :,&+?#%"=') }),
  )
  .map(tidyLabel);
const account = fc
  .record({
    type: fc.constantFrom('totp', 'hotp', ...OTP_TYPES),
    bytes: fc.uint8Array({ minLength: 16, maxLength: 16 }),
    upperCaseKey: fc.boolean(),
    algorithm: fc.constantFrom('SHA-1', ...ALGORITHMS),
    digits: fc.constantFrom(6, 6, 8, 5, 10),
    period: fc.constantFrom(30, 30, 60),
    counter: fc.maxSafeNat(),
    issuer: label,
    name: label,
  })
  .map(({ bytes, upperCaseKey, issuer, name, ...rest }) => {
    const hex = `f0${Buffer.from(bytes).toString('hex')}`;
    const secret =
      rest.type === 'motp'
        ? secretFromKeyText('motp', upperCaseKey ? hex.toUpperCase() : hex)
        : encodeBase32(bytes);
    return { ...normaliseSettings({ ...rest, secret, pin: '1234' }), issuer, name };
  });
const accounts = fc
  .array(account, { maxLength: 60, size: 'max' })
  .map((some) => [draft(), ...some]);

const without = (all, losses) => all.filter((one) => !losses.some((loss) => loss.account === one));

test('a list of links carries every account', () =>
  fc.assert(
    fc.asyncProperty(accounts, async (all) => {
      expect((await read(writeLinkList(all).text)).accounts).toEqual(all);
    }),
    runs(5, 40),
  ));

test('Google’s codes carry every account that they do not name as left out', () =>
  fc.assert(
    fc.asyncProperty(accounts, async (all) => {
      const { links, losses } = writeGoogleLinks(all);
      expect((await read(links.join('\n'))).accounts).toEqual(without(all, losses));
      for (const link of links) expect((await read(link)).accounts.length).toBeLessThanOrEqual(10);
    }),
    runs(6, 40),
  ));

test('an Aegis file carries details too, and opens only with its password', () =>
  fc.assert(
    fc.asyncProperty(accounts, async (some) => {
      const all = [draft({ note: 'a\nb', tags: ['work', 'é'], pinned: true }), ...some];
      const { text, losses } = await writeAegis(all, 'mot de passé', deriveHere);
      expect((await read(text, 'mot de passé')).accounts).toEqual(without(all, losses));
      await expect(read(text, 'other')).rejects.toMatchObject({ key: 'file.wrong_password' });
    }),
    runs(7, 3),
  ));

test('what a form cannot carry is named with its reason', () => {
  const all = [
    draft(),
    draft({ period: 60 }),
    draft({ type: 'steam', digits: 5 }),
    draft({ note: 'x' }),
  ];
  expect(writeGoogleLinks(all).losses.map(({ reason }) => reason.key)).toEqual([
    'settings',
    'type',
    'details',
  ]);
});
