import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { latin1, noise } from './binary-fixtures.ts';
import { expectRefusal, sealByPhrase } from './json-fixtures.ts';

const marked = (mark) => Buffer.concat([latin1(mark), noise(2000)]);
const plist = marked('bplist00');

test.each([
  ['pdf', /PDF.*screenshot/, latin1('%PDF-1.4\n1 0 obj\n')],
  ['sqlite', /SQLite/, marked('SQLite format 3\0')],
  ['old_excel', /\.xls.*CSV/, marked('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1')],
  ['archive', /7z/, marked('7z\xbc\xaf\x27\x1c')],
  ['archive', /RAR/, marked('Rar!\x1a\x07\x01\0')],
  ['archive', /gzip/, gzipSync(noise(2000))],
  ['archive', /bzip2/, marked('BZh91AY&SY')],
  ['archive', /tar/, marked(`${'links.txt'.padEnd(257, '\0')}ustar\0`)],
  ['otp_auth', /OTP Auth/, sealByPhrase('Authenticator', plist)],
  ['otp_auth', /OTP Auth/, sealByPhrase('OTPAuth', plist)],
])('says what to do with %s (%s), without asking for a password', async (key, message, file) => {
  await expectRefusal(read(file), `unread.${key}`);
  await expect(read(file)).rejects.toThrow(message);
});

test('does not take other ciphertext for OTP Auth’s', () =>
  expectRefusal(read(sealByPhrase('other', plist)), 'file.password_needed'));
