import { expect, test } from 'vitest';
import { readSheet } from '../../../src/formats/apps/sheet.ts';
import { expectToWithstandDamage } from '../damage.ts';
import { read } from '../support.ts';

const [A, B] = ['JBSWY3DPEHPK3PXP', 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ'];
const LINK = `otpauth://totp/?secret=${B}&digits=8`;
const BOTH = [
  { issuer: 'Kettle', name: 'ida@example.com', secret: A },
  { issuer: 'Moss', name: 'leo', secret: B },
];

test.each([
  `Service,Account,Secret\nKettle,ida@example.com,${A}\nMoss,leo,${B}`,
  `My codes;;\n\nSchlüssel;Benutzer;Dienst\n${A};ida@example.com;Kettle\n;;\n${B.toLowerCase()};leo;Moss\n`,
  `Name\tLogin\tPassword\t2FA key\nKettle\tida@example.com\t${B}\tjbsw y3dp ehpk 3pxp\nMoss\tleo\t${A}\t${B}`,
  `Kettle,ida@example.com,${A},hunter2\nMoss,leo,${B},hunter2`,
  `Name,Username,TOTP\nKettle,ida@example.com,${A}\nMoss,leo,${LINK}`,
])('a home-made sheet %j gives its names and keys', async (text) => {
  const result = await read(text);
  expect(result).toMatchObject({ accounts: BOTH, skipped: [] });
  expect(JSON.stringify(result.accounts)).not.toContain('hunter2');
});

test('lines of a name and a key are a sheet too', async () => {
  const { accounts } = await read(`Kettle: ${A}\nMoss: ${B}`);
  expect(accounts).toMatchObject(BOTH.map(({ issuer, secret }) => ({ issuer, secret })));
});

test('named settings are used, and a cell that is no key is reported', async () => {
  const text = `Site,Key,Length,Interval,Hash\nKettle,${A},8,60s,sha256\nMoss,none,,,`;
  expect(await read(text)).toMatchObject({
    accounts: [{ digits: 8, period: 60, algorithm: 'SHA-256' }],
    skipped: [{ label: 'Moss', reason: { key: 'text.key_too_short' } }],
  });
  await expectToWithstandDamage(text);
});

test('a number that may be a setting holds its row back until the user says what it is', async () => {
  const { accounts, skipped, sheet } = await read(`Kettle,${A},6\nMoss,${B},8`);
  expect([accounts.length, skipped[0].reason.key]).toEqual([1, 'table.unknown_setting']);
  const as = (role) =>
    readSheet({ ...sheet, columns: sheet.columns.with(2, { role }) }).accounts[1].digits;
  expect([as('digits'), as('ignored')]).toEqual([8, 6]);
});

const MANAGERS = {
  'enpass-csv': `"Kettle","E-mail","ida@example.com","*Password","hunter2","One-time code","${A}"\n"Plain","Username","x","Website","https://example.com"\n"Moss","Username","leo","E-mail","l@example.com","TOTP","${LINK}","a note"`,
  'keeper-csv': `,Kettle,ida@example.com,hunter2,,,,TFC:Keeper,otpauth://totp/?secret=${A}\n,Plain,x,hunter2,https://example.com,,\n,Moss,leo,hunter2,,,,Other,1,TFC:Keeper,${LINK}`,
  'roboform-csv': `Name,Url,MatchUrl,Login,Pwd,Note,Folder,RfFieldsV2\nKettle,,,ida@example.com,hunter2,,,"TOTP KEY$,,,txt,${A}"\nPlain,,,x,hunter2,,,\nMoss,,,leo,hunter2,,,"Password$,,,pwd,hunter2","TOTP KEY$,,,txt,${LINK}"`,
  'zoho-csv': `Password Name,SecretData,login_totp\nKettle,"User Name:ida@example.com\nPassword:hunter2",${A}\nMoss,"Password:hunter2\nUser Name:leo",${LINK}`,
  'keepassxc-csv': `name,email,username,password,totp\nKettle,ida@example.com,,hunter2,${A} Copy\nMoss,,leo,hunter2,${LINK.replace('/?', '/Strongbox?')}`,
};

test.each(Object.entries(MANAGERS))(
  '%s gives codes and labels, and no more',
  async (format, text) => {
    const result = await read(text);
    expect(result).toMatchObject({
      format,
      accounts: [BOTH[0], { ...BOTH[1], digits: 8 }],
      skipped: [],
    });
    expect(JSON.stringify(result)).not.toMatch(/hunter2|a note/);
    await expectToWithstandDamage(text);
  },
);
