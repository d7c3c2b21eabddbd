import fc from 'fast-check';
import { HOTP, TOTP } from 'otpauth';
import { expect, test } from 'vitest';
import { parseOtpauthLink } from '../../src/otp/parse-link.ts';
import { runs } from '../support/property-runs.ts';

const secret = 'GEZDGNBVGY3TQOJQ';
const link = (rest, start = 'totp/a') => `otpauth://${start}?secret=${secret}${rest}`;

test.each([
  [link('&issuer=Big+Co', 'totp/Big%20Co%3A%20a+b@c'), { issuer: 'Big Co', name: 'a+b@c' }],
  [link('&issuer=A%3AB', 'totp/A:B:c'), { issuer: 'A:B', name: 'c' }],
  [link('&issuer=New', 'totp/Old:c'), { issuer: 'New', name: 'c' }],
  [link('&issuer=R&D', 'totp/R&D:c'), { issuer: 'R&D', name: 'c' }],
  [link('&issuer', 'totp/C# 5%?:%2541'), { issuer: 'C# 5%?', name: '%41' }],
  [link('', 'TOTP'), { issuer: '', name: '' }],
  [link('%3D=&amp;Digits=8&amp;period=60'), { digits: 8, period: 60 }],
  [link('&algorithm=Algorithm.sha256&algorithm=HMAC-SHA-256'), { algorithm: 'SHA-256' }],
  [link('&digits=&counter=x&image=y'), { digits: 6, counter: 0 }],
  [link('&period=0', 'hotp/a'), { type: 'hotp', counter: 0, period: 30 }],
  [link('&counter=9007199254740991', 'hotp/a'), { counter: 2 ** 53 - 1 }],
  ['otpauth://totp/a?secret=31323334353637383930', { name: 'a' }],
  ['apple-otpauth://totp/a?secret=gezd+gnbv%20gy3t qojq', { name: 'a' }],
  ...[
    `steam://${secret}`,
    link('&encoder=steam'),
    link('&steam'),
    link('&digits=x', 'steam/a'),
    link('', 'totp/Steam:a'),
  ].map((text) => [text, { type: 'steam', digits: 5 }]),
  ['steam://zvIayp3JPvtvX/QGHqsqKBk/44s=', { secret: 'Z3ZBVSU5ZE7PW3276QDB5KZKFAMT7Y4L' }],
  ...[
    'motp://A:b?secret=1234567890',
    'motp:/A%3Ab?secret=1234567890',
    'otpauth://motp/A:b?secret=CI2FM6EQ',
    link('', 'motp/A:b'),
  ].map((text) => [text, { type: 'motp', issuer: 'A', name: 'b', period: 10 }]),
])('reads %s', (text, expected) => {
  expect(parseOtpauthLink(text)).toMatchObject({ secret, ...expected });
});

test.each([
  ['https://example.com', 'link.not_otpauth'],
  ['otpauth://totp/a?issuer=b', 'link.missing_secret'],
  [link('', 'ocra/a'), 'link.unknown_type'],
  [link('&encoder=other'), 'link.unknown_type'],
  [link('&algorithm=MD5'), 'totp.invalid_algorithm'],
  [link('&digits=6x'), 'totp.invalid_digits'],
  [link('&period=3e1'), 'totp.invalid_period'],
  [link('&counter=9007199254740993', 'hotp/a'), 'totp.invalid_counter'],
  [link('&digits=6&digits=8'), 'link.conflicting_parameter'],
  [link('&secret=MZXW6YTB'), 'link.conflicting_parameter'],
  [link(' thanks'), 'link.extra_text'],
  [link('\nthanks'), 'link.extra_text'],
  [link('', 'yaotp/a'), 'totp.invalid_yandex_key'],
  [link('&pin=12', 'motp/a'), 'totp.invalid_pin'],
  [`steam://${secret} thanks`, 'link.extra_text'],
])('refuses %j', (text, key) => {
  expect(() => parseOtpauthLink(text)).toThrow(expect.objectContaining({ key }));
});

test('reads the links that the otpauth package writes', () => {
  const label = fc.string({ unit: 'grapheme', minLength: 1 }).map((text) => `<${text}>`);
  const accounts = fc.record({
    issuer: label.filter((text) => !text.includes(':')),
    name: label.filter((text) => !text.includes(':')),
    digits: fc.integer({ min: 5, max: 10 }),
  });
  fc.assert(
    fc.property(accounts, fc.integer({ min: 1, max: 86400 }), (account, number) => {
      const options = { ...account, label: account.name, secret, period: number, counter: number };
      expect(parseOtpauthLink(String(new TOTP(options)))).toMatchObject({
        ...account,
        secret,
        period: number,
      });
      expect(parseOtpauthLink(String(new HOTP(options)))).toMatchObject({
        ...account,
        secret,
        counter: number,
      });
    }),
    runs(1),
  );
});
