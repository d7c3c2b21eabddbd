import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../../src/formats/limits.ts';
import { expectToWithstandDamage } from '../damage.ts';
import { read } from '../support.ts';
import { flipped } from './binary-fixtures.ts';
import { expectRefusal, LINK, LINKED, SECRET, skippedLabels } from './json-fixtures.ts';
import { zip } from './zip-fixtures.ts';

const item = { kind: 'TOTP', timer: '30', issuer: 'Acme', account: 'ada', digits: '8' };
const raivo = {
  'raivo-otp-export.json': JSON.stringify([{ ...item, secret: SECRET }, { account: 'Bad' }]),
  'raivo-otp-export.html': '<html></html>',
};
const winAuth = { 'winauth.txt': `${LINK}\r\notpauth://totp/Bad?secret=!\r\n` };
const IN_FIRST_MEMBER = 90;
const PASSWORD = '密码-🔑';

test.each([
  ['Raivo', 'raivo-zip', 'aes', raivo, 'file.damaged'],
  ['WinAuth', 'winauth-zip', 'classic', winAuth, 'file.wrong_password_or_damaged'],
])('opens a zip from %s', async (app, format, cipher, members, damage) => {
  const file = zip(members, { cipher, password: PASSWORD });
  const result = await read(file, PASSWORD);
  expect(result).toMatchObject({ app, format, accounts: [LINKED] });
  expect(skippedLabels(result)).toEqual(['Bad']);
  await expectRefusal(read(file), 'file.password_needed');
  await expectRefusal(read(file, 'other'), 'file.wrong_password');
  await expectRefusal(read(file, ''), 'file.wrong_password');
  await expectRefusal(read(flipped(file, IN_FIRST_MEMBER), PASSWORD), damage);
  await expectRefusal(read(file.subarray(0, 120)), 'file.damaged');
  await expectToWithstandDamage(file, PASSWORD);
});

test('opens a zip without a password, as macOS repacks it, and checks its checksum', async () => {
  const file = zip({ ...winAuth, '__MACOSX/._winauth.txt': 'shadow' });
  expect((await read(file)).accounts).toMatchObject([LINKED]);
  await expectRefusal(read(flipped(file, IN_FIRST_MEMBER)), 'file.damaged');
});

test('reads every export in a zip, names one that is damaged, and leaves attachments and pages', async () => {
  const result = await read(
    zip({
      'Accounts.html': `<html><code>${LINK}</code></html>`,
      'credentials.csv': `username,title,password,otpUrl\nleo,Kettle,hunter2,${SECRET}`,
      'payments.csv': 'type,name\n',
      'Accounts.txt': LINK,
      'attachments/1/notes.txt': LINK.replace('ada', 'attached'),
      'bank.txt': 'My bank key: GEZDGNBVGY3TQOJQ',
      'broken.json': '{"encrypted":true,"passwordProtected":false}',
    }),
  );
  expect(result.accounts).toMatchObject([{ issuer: 'Kettle', name: 'leo' }, LINKED]);
  expect(skippedLabels(result)).toEqual(['bank.txt', 'broken.json']);
});

test.each([
  ['Windows', [0x63, 0x61, 0x66, 0xe9]],
  ['DOS', [0x63, 0x61, 0x66, 0x82]],
])('a password that was stored in the %s code page is not called wrong', async (_, bytes) => {
  const file = zip(winAuth, { cipher: 'classic', password: Buffer.from(bytes) });
  expect((await read(file, 'café')).accounts).toMatchObject([LINKED]);
});

test('explains other zips', async () => {
  await expectRefusal(read(zip({ 'word/document.xml': '<w/>' })), 'zip.no_export');
  await expectRefusal(read(zip({ 'xl/workbook.xml': '<w/>' })), 'zip.spreadsheet');
  await expectRefusal(read(zip({ 'inner.zip': zip(winAuth) })), 'zip.passed_over');
  await expectRefusal(read(zip(winAuth, { method: 14 })), 'zip.unsupported');
});

test('refuses a bomb before asking for its password, and one that understates its size', async () => {
  const bomb = { 'winauth.txt': Buffer.alloc(MAX_FILE_BYTES + 1, `${LINK}\n`) };
  await expectRefusal(read(zip(bomb, { cipher: 'aes', password: 'x' })), 'file.too_large');
  await expectRefusal(read(zip(bomb, { size: 1000 })), 'file.damaged');
  await expectRefusal(
    read(zip(bomb, { size: 1000, cipher: 'aes', password: 'x' }), 'x'),
    'file.damaged',
  );
}, 30_000);
