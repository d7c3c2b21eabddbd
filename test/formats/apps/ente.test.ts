import { poly1305 } from '@noble/ciphers/_poly1305.js';
import { chacha20, hchacha } from '@noble/ciphers/chacha.js';
import { argon2id } from '@noble/hashes/argon2.js';
import { expect, test } from 'vitest';
import { expectToWithstandDamage, expectToWithstandInnerDamage } from '../damage.ts';
import { read } from '../support.ts';
import { corrupt, expectRefusal, LINK, LINKED, PASSWORD } from './json-fixtures.ts';

const display = { note: 'Desk', tags: ['Work'], pinned: true, trashed: true };
const items = { items: [{ rawData: LINK, display }, { rawData: 'otpauth://totp/Bad?secret=!' }] };
/** The same two entries as a list of links, sealed under PASSWORD by libsodium itself. */
const encrypted = {
  version: 1,
  kdfParams: { memLimit: 65536, opsLimit: 1, salt: '7ncYyXKOh4BtLB3kl+rpmQ==' },
  encryptedData:
    '6+pXRjrxZgOkZFtPEwkf7/Apvtq5jpJMOLfyERt47jmo2cozCg9He8Ml0S8dKsalrjDFXoeS6XlQ02GplTaB8ZCHIXHXqDPd1fKQdslsOSAFWGAOxCLwklFGgJAea9cyLmqhpp8rx7sAglSzCP5SzvlcL5xeOMDiRgLI5n1CjhYZn6Hcz+fyN9CgsHS+5AG6364loqtki2JkiCJn29JWv76WzS0bYqkJifguQX/dTkrXWDLZFWSNmOXosKIDiHBo16SWmwTJufd1+cM/m1wiVjyF5rlz78r38QQI8V1KPTUN7ZXdbh52ies=',
  encryptionNonce: 'xOx0VNiqJRBGmG2EIZmSW6Dgbk9oBcXF',
};

test.each([
  ['ente-json', items],
  ['ente-encrypted', encrypted],
])('reads %s with its display settings, past a bad entry', async (format, file) => {
  const result = await read(file, PASSWORD);
  expect(result).toMatchObject({ format, accounts: [{ ...LINKED, ...display }] });
  expect(result.skipped).toHaveLength(1);
});

test.each([0, 40, encrypted.encryptedData.length - 6])('notices a change at %i', async (at) => {
  const file = { ...encrypted, encryptedData: corrupt(encrypted.encryptedData, at) };
  await expectRefusal(read(file, PASSWORD), 'file.wrong_password_or_damaged');
});

test('names each reason for refusing, and lets real costs through', async () => {
  const costing = (memLimit) => ({
    ...encrypted,
    kdfParams: { ...encrypted.kdfParams, memLimit, opsLimit: 4 },
  });
  await expectRefusal(read(costing(2 ** 30)), 'file.password_needed');
  await expectRefusal(read(costing(2 ** 33)), 'file.too_costly');
  await expectRefusal(read(encrypted, 'other'), 'file.wrong_password_or_damaged');
  await expectRefusal(read({ ...encrypted, encryptionNonce: 'AAAA' }), 'file.damaged');
});

test('an encrypted file withstands damage', () => expectToWithstandDamage(encrypted, PASSWORD));

const bytesOf = (base64) => new Uint8Array(Buffer.from(base64, 'base64'));
const wordsOf = (bytes) => new Uint32Array(new Uint8Array(bytes).buffer);
const key = argon2id(PASSWORD, bytesOf(encrypted.kdfParams.salt), { m: 64, t: 1, p: 1 });

/** The same file around other bytes, as one message of libsodium's secret stream. */
function holding(plaintext) {
  const header = bytesOf(encrypted.encryptionNonce);
  const subkey = new Uint32Array(8);
  hchacha(
    wordsOf(Buffer.from('expand 32-byte k')),
    wordsOf(key),
    wordsOf(header.slice(0, 16)),
    subkey,
  );
  const nonce = Uint8Array.of(1, 0, 0, 0, ...header.slice(16));
  const blocks = new Uint8Array(Buffer.concat([Buffer.alloc(128), plaintext]));
  const stream = chacha20(new Uint8Array(subkey.buffer), nonce, blocks);
  const end = Buffer.alloc((plaintext.length % 16) + 16);
  end.writeUInt32LE(64 + plaintext.length, end.length - 8);
  const mac = poly1305(Buffer.concat([stream.slice(64), end]), stream.slice(0, 32));
  const data = Buffer.concat([stream.slice(64, 65), stream.slice(128), mac]);
  return { ...encrypted, encryptedData: data.toString('base64') };
}

test.each([
  ['links', `${LINK}&codeDisplay=${encodeURIComponent(JSON.stringify(display))}\n${LINK}`],
  ['JSON', items],
])('the %s that a file decrypts to withstand damage', (_, plaintext) =>
  expectToWithstandInnerDamage(plaintext, holding, PASSWORD),
);
