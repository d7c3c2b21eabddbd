import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeAt, type Loan, readFragment, stepsOf, writeLink } from '../../src/lending/link.ts';
import { encodeBase32 } from '../../src/otp/base32.ts';
import { runs } from '../support/property-runs.ts';

const FROZEN = readFileSync('test/lending/fixtures/link-v1.txt', 'utf8').trim();
const HASH = new URL(FROZEN).hash;

const signed = (fields: string) =>
  `#${fields}.${createHash('sha256').update(fields).digest('hex').slice(0, 12)}`;

const label = fc
  .string({ unit: 'grapheme', maxLength: 12 })
  .filter((text) => !/[\p{Zl}\p{Zp}]/u.test(text));
const loans = fc
  .record({
    issuer: label,
    name: label,
    period: fc.integer({ min: 10, max: 86_400 }),
    from: fc.integer({ min: 0, max: 2 ** 33 }),
    seconds: fc.integer({ min: 1, max: 3_615 }),
    digits: fc.integer({ min: 5, max: 10 }),
  })
  .map(({ seconds, digits, ...rest }) => {
    const loan = { ...rest, until: rest.from + seconds };
    const codeOf = (step) => step.toString(36).padStart(digits, 'Z').slice(-digits);
    return { ...loan, codes: stepsOf(loan).map(codeOf) };
  });

test('the frozen link gives RFC 6238’s codes, and is still written the same', async () => {
  const loan = (await readFragment(HASH)) as Loan;
  expect(loan).toMatchObject({ issuer: 'Société Générale', name: 'mira@example.com' });
  expect([1111111109, 1111111111].map((at) => codeAt(loan, at))).toEqual(['07081804', '14050471']);
  expect([loan.from - 1, loan.until].map((at) => codeAt(loan, at))).toEqual([undefined, undefined]);
  expect(await writeLink(loan, 'https://me:pw@example.com/2fa/index.html?open=x#y')).toBe(FROZEN);
});

test('any loan comes back whole, from letters, digits and single dots', () =>
  fc.assert(
    fc.asyncProperty(loans, fc.constantFrom('', '.', ').'), async (loan, ending) => {
      const { hash } = new URL(await writeLink(loan, 'https://example.com/'));
      expect(hash).toMatch(/^#([\da-z]+\.){7}[\da-z]+$/i);
      expect(await readFragment(hash + ending)).toEqual(loan);
    }),
    runs(1, 60),
  ));

test('a link cut off anywhere is damaged', async () => {
  for (let length = 0; length < HASH.length; length++)
    expect(await readFragment(HASH.slice(0, length))).toBe('damaged');
});

test('an altered link gives the same loan or none', async () => {
  const whole = await readFragment(HASH);
  const place = fc.integer({ min: 1, max: HASH.length });
  await fc.assert(
    fc.asyncProperty(place, fc.nat(3), fc.string({ maxLength: 3 }), async (at, cut, put) => {
      const read = await readFragment(HASH.slice(0, at) + put + HASH.slice(at + cut));
      if (typeof read !== 'string') expect(read).toEqual(whole);
    }),
    runs(1, 300),
  );
});

test('a forged field with a right check gives a sound loan or none', () => {
  const value = fc.oneof(
    fc.string(),
    fc.nat().map(String),
    fc.constantFrom('0', '99999999999', '74'),
  );
  return fc.assert(
    fc.asyncProperty(fc.nat(6), value, async (index, forged) => {
      const fields = HASH.slice(1).split('.').slice(0, -1).with(index, forged);
      const read = await readFragment(signed(fields.join('.')));
      if (typeof read === 'string') return;
      for (let at = read.from; at < read.until; at += 7)
        expect(codeAt(read, at)).toMatch(/^\w{8}$/);
    }),
    runs(1, 300),
  );
});

test('forged names are cut to one short line each', async () => {
  const names = encodeBase32(Buffer.from(`a\r\u2028b\n${'😀'.repeat(200)}\nmore`));
  expect(await readFragment(signed(`1.30.6.0.30.${names}.123456`))).toMatchObject({
    issuer: 'a  b',
    name: `${'😀'.repeat(63)}…`,
  });
});

test('a later version is told apart from damage', async () => {
  expect(await readFragment('#2.anything')).toBe('newer');
});
