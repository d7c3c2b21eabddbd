import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deriveKey } from '../../../src/cli/derive-key.ts';
import { listedSamples, NO_SAMPLES, samplePath } from '../../support/samples.ts';
import { expectToWithstandDamage } from '../damage.ts';
import { read } from '../support.ts';
import { entry, group, KEY_TEXT, OLD_SECRET, SECRET, uuidOf, xmlOf } from './keepass-fixtures.ts';

const LINK = `otpauth://totp/Larkmail:ada?secret=${SECRET}`;
const HEX = Buffer.from(KEY_TEXT).toString('hex');
const USUAL = {
  type: 'totp',
  issuer: 'Larkmail',
  name: 'ada',
  secret: SECRET,
  algorithm: 'SHA-1',
  digits: 6,
  period: 30,
  counter: 0,
};
const STEAM = { type: 'steam', digits: 5 };
const UNUSUAL = { algorithm: 'SHA-256', digits: 8, period: 60 };
const seed = (settings) => ({ 'TOTP Seed': SECRET, 'TOTP Settings': settings });
const timeOtp = { 'TimeOtp-Secret-Base32': SECRET };

test.each([
  [{ otp: `${LINK}&digits=8&period=60&algorithm=SHA256` }, UNUSUAL],
  [{ otp: `otpauth://totp/KeePassXC:none?secret=${SECRET}&digits=5&encoder=steam` }, STEAM],
  [{ OTPAuth: LINK }, {}],
  [{ otp_1: LINK }, {}],
  [{ otp: SECRET.replace(/..../g, '$& ') }, {}],
  [{ otp: `key=${SECRET}%3d&size=8&step=60&otpHashMode=Sha256` }, UNUSUAL],
  [{ otp: `key=${HEX}&type=Hotp&counter=7&encoding=Hex` }, { type: 'hotp', counter: 7 }],
  [{ otp: 'key=++++////&encoding=Base64' }, { secret: '7PX3577774' }],
  [{ otp: `encoding=UTF8&key=${KEY_TEXT}` }, {}],
  [{ otp: `key=${SECRET}&type=Steam&size=5` }, STEAM],
  [{ otp: `key=${SECRET}&encoder=steam` }, STEAM],
  [{ 'TOTP Seed': SECRET.toLowerCase() }, {}],
  [seed('60;8;SHA256'), UNUSUAL],
  [seed('30;S'), STEAM],
  [seed('30;7;https://time.example/'), { digits: 7 }],
  [{ 'TOTP Settings': `${LINK}&digits=7` }, { digits: 7 }],
  [
    {
      ...timeOtp,
      'TimeOtp-Length': '8',
      'TimeOtp-Period': '60',
      'TimeOtp-Algorithm': 'HMAC-SHA-256',
    },
    UNUSUAL,
  ],
  [{ ...timeOtp, 'TimeOtp-Length': '0', 'TimeOtp-Period': '0', 'TimeOtp-Secret': '' }, {}],
  [{ 'TimeOtp-Secret': KEY_TEXT, 'TimeOtp-Secret-Base32': OLD_SECRET }, {}],
  [{ 'TimeOtp-Secret-Hex': HEX.replace(/../g, '$& ') }, {}],
  [{ 'TimeOtp-Secret-Base64': btoa(KEY_TEXT) }, {}],
  [
    { 'HmacOtp-Secret-Hex': HEX, 'HmacOtp-Counter': '12' },
    { type: 'hotp', counter: 12 },
  ],
  [{ otp: LINK, ...seed('30;6'), ...timeOtp }, {}],
])('reads the code in %j, and nothing else of its entry', async (fields, expected) => {
  expect(await read(xmlOf(entry(fields), entry({ Title: 'A login', otp: '' })))).toEqual({
    app: 'KeePass',
    format: 'keepass-xml',
    accounts: [{ ...USUAL, ...expected }],
    skipped: [],
  });
});

test.each([
  { otp: 'the codes are in the safe' },
  { otp: `${LINK}&encoding=base64` },
  { otp: `${LINK}&size=8` },
  { otp: `key=${SECRET}&offset=30` },
  { otp: `key=${SECRET}&size=6&size=8` },
  { otp: `key=${SECRET}&type=Yandex` },
  { otp: `key=${SECRET}&encoding=Base58` },
  { otp: `key=${SECRET}&otpHashMode=Md5` },
  seed('60'),
  seed('30;X'),
  seed('60;S'),
  seed('30;6;SHA1;7'),
  { ...timeOtp, 'TimeOtp-Algorithm': 'HMAC-MD5' },
  { ...timeOtp, 'TimeOtp-Start': '100' },
  { 'TimeOtp-Secret-Base58': SECRET },
  { 'TimeOtp-Secret-Hex': 'xyz' },
  { 'TimeOtp-Secret': '{REF:P@T:Other}' },
  { 'HmacOtp-Secret': KEY_TEXT, 'HmacOtp-Counter': '-1' },
])('skips %j rather than guess', async (fields) => {
  expect(await read(xmlOf(entry(fields)))).toMatchObject({
    accounts: [],
    skipped: [{ label: 'Larkmail: ada' }],
  });
});

test('an entry with two codes gives two accounts', async () => {
  const { accounts } = await read(
    xmlOf(entry({ ...timeOtp, 'HmacOtp-Secret-Base32': OLD_SECRET })),
  );
  expect(accounts).toEqual([USUAL, { ...USUAL, type: 'hotp', secret: OLD_SECRET }]);
});

test('groups and tags become tags, the bin the trash, and History nothing', async () => {
  const history = `<History>${entry({ 'TOTP Seed': OLD_SECRET })}</History>`;
  const { accounts } = await read(
    xmlOf(
      group(
        'Work',
        '<Tags>paid</Tags>',
        group('Mail', entry(timeOtp, `<Tags>a;b,c</Tags>${history}`)),
      ),
      group('Bin', group('Old', entry(timeOtp))),
      group('Recycle Bin', entry(timeOtp), entry({}, history)),
    ),
  );
  expect(accounts).toEqual([
    { ...USUAL, tags: ['Work/Mail', 'a', 'b', 'c', 'paid'] },
    { ...USUAL, trashed: true },
    { ...USUAL, tags: ['Recycle Bin'] },
  ]);
});

test('a label’s reference is followed to a user name, but never to a password', async () => {
  const to = (field) => `{REF:${field}@I:${uuidOf('Other').toString('hex').toUpperCase()}}`;
  const other = entry({ Title: 'Other', UserName: 'ida' });
  const { accounts } = await read(
    xmlOf(entry({ ...timeOtp, Title: to('P'), UserName: to('U') }), other),
  );
  expect(accounts).toMatchObject([{ issuer: to('P'), name: 'ida' }]);
});

test('in XML, a value that may still be encrypted is not taken for a key', async () => {
  const xml = xmlOf(entry(timeOtp), entry({ otp: LINK })).replaceAll(
    'ProtectInMemory',
    'Protected',
  );
  expect(await read(xml)).toMatchObject({
    accounts: [USUAL],
    skipped: [{ reason: { key: 'keepass.still_encrypted' } }],
  });
});

test('XML that is cut short is damaged, not a shorter list', async () => {
  const xml = xmlOf(entry(timeOtp), entry({ otp: LINK }));
  await expect(read(xml.slice(0, xml.lastIndexOf('<Entry>')))).rejects.toMatchObject({
    key: 'file.damaged',
  });
});

const SHEET = `Title,User Name,Password,TimeOtp-Secret-Base32,TimeOtp-Length,HmacOtp-Secret-Hex,HmacOtp-Counter,Group
Larkmail,ada,hunter2,${SECRET},8,,,OTP/TOTP
Larkmail,ada,hunter2,,,${HEX},4,Recycle Bin
A login,ada,hunter2,,,,,
Shifted,ada,hunter,two,${SECRET},8,,,OTP
`;

test('reads a CSV file with the fields as columns', async () => {
  expect(await read(SHEET)).toMatchObject({
    format: 'keepass-field-csv',
    accounts: [
      { ...USUAL, digits: 8, tags: ['OTP/TOTP'] },
      { ...USUAL, type: 'hotp', counter: 4, trashed: true },
    ],
    skipped: [{ label: '#4' }],
  });
});

test.each([
  ['XML', xmlOf(entry({ otp: LINK }), group('Bin', entry(seed('30;S')), entry(timeOtp)))],
  ['CSV', SHEET],
])('%s withstands damage', (_, content) => expectToWithstandDamage(content));

const samples = listedSamples('reports', 'manifest.json');
if (samples.length === 0) test.skip(`KeePass samples: ${NO_SAMPLES}`);

for (const { file, password, accounts } of samples.filter(({ kind }) => /^keepass-/.test(kind))) {
  test(file, async () => {
    const result = await read(readFileSync(samplePath('reports', file)), password, deriveKey);
    expect(result.skipped).toEqual([]);
    expect(result.accounts).toMatchObject(
      accounts.map(({ code, algorithm, ...rest }) => ({
        ...rest,
        algorithm: algorithm.replace('SHA', 'SHA-'),
      })),
    );
  }, 60_000);
}
