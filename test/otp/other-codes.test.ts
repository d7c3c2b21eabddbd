import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { readScanned } from '../../src/formats/read-text.ts';
import * as otp from '../../src/otp/index.ts';

// Vectors from stratumauth/app, dyc3/steamguard-cli and beemdevelopment/Aegis.
test.each([
  ['63BEDWCQZKTQWPESARIERL5DTTQFCJTK', 1511200518, 'FR8RV'],
  ['63BEDWCQZKTQWPESARIERL5DTTQFCJTK', 1511200714, '9P3VP'],
  ['Z3ZBVSU5ZE7PW3276QDB5KZKFAMT7Y4L', 1616374841, '2F9J5'],
])('Steam %s at %i', async (secret, time, code) => {
  expect(await otp.generateSteamCode({ secret, time })).toBe(code);
});

test.each([
  ['e3152afee62599c8', '1234', 165892298, 'e7d8b6'],
  ['e3152afee62599c8', '1234', 123456789, '4ebfb2'],
  ['bbb1912bb5c515be', '9999', 1659540020, 'ced7b1'],
  ['bbb1912bb5c515be', '9999', 1659539878, '1a14f8'],
  ['7ac61d4736f51a2b', '5555', 0, 'c42a26'],
  ['7ac61d4736f51a2b', '5555', 1000000000, '4af383'],
])('mOTP %s, PIN %s at %i', async (secret, pin, time, code) => {
  expect(await otp.generateMOTP({ secret, pin, time })).toBe(code);
  const [draft] = (await readScanned(`motp://a?secret=${secret}`)).accounts;
  expect(otp.needsPin(draft)).toBe(true);
  await expect(otp.generateMOTP(draft)).rejects.toMatchObject({ key: otp.TOTP_MISSING_PIN });
  expect(await otp.generateMOTP({ ...draft, pin, time })).toBe(code);
});

test.each([
  ['6SB2IKNM6OBZPAVBVTOHDKS4FAAAAAAADFUTQMBTRY', '5239', 1641559648, 'umozdicq'],
  ['LA2V6KMCGYMWWVEW64RNP3JA3IAAAAAAHTSG4HRZPI', '7586', 1581064020, 'oactmacq'],
  ['LA2V6KMCGYMWWVEW64RNP3JA3IAAAAAAHTSG4HRZPI', '7586', 1581090810, 'wemdwrix'],
  ['JBGSAU4G7IEZG6OY4UAXX62JU4AAAAAAHTSG4HXU3M', '5210481216086702', 1581091469, 'dfrpywob'],
  ['JBGSAU4G7IEZG6OY4UAXX62JU4AAAAAAHTSG4HXU3M', '5210481216086702', 1581093059, 'vunyprpd'],
  // Computed, not published: its key starts with a zero byte.
  ['LA2V6KMCGYMWWVEW64RNP3JA3I', '1180', 1581064020, 'lhqybmhh'],
])('Yandex %s, PIN %s at %i', async (secret, pin, time, code) => {
  expect(await otp.generateYandexCode({ secret, pin, time })).toBe(code);
});

test('a mistyped Yandex key is refused', () => {
  const typed = '7SB2IKNM6OBZPAVBVTOHDKS4FAAAAAAADFUTQMBTRY';
  expect(() => otp.secretFromKeyText('yandex', typed)).toThrow('mistyped');
});

test.each(['SHA-224', 'SHA-384'])('%s agrees with node:crypto', async (algorithm) => {
  for (const length of [1, 20, 64, 65, 200]) {
    const secret = Buffer.alloc(length, length);
    const counter = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, length);
    const mac = createHmac(algorithm.replace('-', ''), secret).update(counter).digest();
    const code = String(mac.readUInt32BE(mac.at(-1) % 16) % 2 ** 31).padStart(10, '0');
    expect(await otp.generateTOTP({ secret, algorithm, digits: 10, time: length * 30 })).toBe(code);
  }
});
