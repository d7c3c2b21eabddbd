import { expect, test } from 'vitest';
import { read } from '../support.ts';
import { noise } from './binary-fixtures.ts';
import { expectRefusal, SECRET, skippedLabels } from './json-fixtures.ts';

const record = {
  shared_secret: 'SGVsbG8h3q2+7w==',
  account_name: 'gamer',
  uri: 'otpauth://totp/Steam:gamer?secret=AAAA',
  revocation_code: 'R12345',
};
const account = {
  type: 'steam',
  issuer: 'Steam',
  name: 'gamer',
  secret: SECRET,
  algorithm: 'SHA-1',
  digits: 5,
  period: 30,
  counter: 0,
};

test('takes the shared secret of a maFile, and no other credential', async () => {
  expect(await read(record)).toEqual({
    app: 'Steam',
    format: 'steam-mafile',
    accounts: [account],
    skipped: [],
  });
});

test('reads the Android app’s file past a bad entry', async () => {
  const result = await read({
    accounts: { 1: { shared_secret: '*', account_name: 'bad' }, 2: record },
  });
  expect(result).toMatchObject({ format: 'steam-json', accounts: [account] });
  expect(skippedLabels(result)).toEqual(['Steam: bad']);
});

test('reads a list of maFiles by their secrets, not their links', async () => {
  expect((await read([record])).accounts).toEqual([account]);
  expect((await read({ accounts: [record] })).accounts).toEqual([account]);
});

test('explains an encrypted maFile and its manifest, but not any base64', async () => {
  const maFile = `${noise(640).toString('base64')}\r\n`;
  await expect(read(maFile)).rejects.toThrow(/Steam maFile.*encrypted/);
  await expect(read(maFile, 'its passkey')).rejects.toThrow(/encrypted Steam maFile/);
  await expectRefusal(
    read({ encrypted: true, entries: [{ filename: '1.maFile' }] }),
    'steam.manifest',
  );
  await expect(read(Buffer.alloc(640, 'Some words? ').toString('base64'))).rejects.not.toThrow(
    'Steam',
  );
});
