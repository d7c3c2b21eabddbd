import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { deriveHere } from '../../src/crypto/derive.ts';
import { planExport } from '../../src/formats/writers/losses.ts';
import { TARGETS } from '../../src/formats/writers/targets.ts';
import { generateCode } from '../../src/otp/generator.ts';
import { normaliseSettings } from '../../src/otp/settings.ts';

const PASSWORD = 'mot de passé';
const NOTE = 'a <b> & ]]> é\nsecond line';

const account = (issuer, { note, tags, ...settings } = {}) => ({
  ...normaliseSettings({ secret: 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', ...settings }),
  issuer,
  name: 'ida & <leo>',
  note,
  tags,
});
const ACCOUNTS = [
  account('Plain', { note: `${NOTE}\u0001`, tags: ['home', 'work, old'] }),
  account('Games', { type: 'steam' }),
  account('Steam'),
  account('Läng', { algorithm: 'SHA-512', digits: 9, period: 45 }),
  account('Short', { algorithm: 'SHA-256', digits: 5, secret: 'PIUDISEQYA' }),
];

const keepassxc = (args, input = `${PASSWORD}\n`) =>
  execFileSync('keepassxc-cli', args, {
    input,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    stdio: 'pipe',
  }).trimEnd();

async function exported(name, accounts) {
  const path = test.info().outputPath(name);
  const { carried } = planExport(accounts, TARGETS.keepassxc);
  writeFileSync(path, await TARGETS.keepassxc.output.write(carried, PASSWORD, deriveHere));
  return path;
}

async function expectOurCode(path, one) {
  const before = Date.now();
  const shown = keepassxc(['show', '-q', '--totp', path, one.issuer]);
  const ours = await Promise.all(
    [before, Date.now()].map((ms) => generateCode(one, { time: ms / 1000 })),
  );
  expect(ours, one.issuer).toContain(shown);
}

test('KeePassXC opens our database, and shows our codes and details', async () => {
  const path = await exported('export.kdbx', [...ACCOUNTS, account('Counted', { type: 'hotp' })]);
  expect(keepassxc(['ls', '-q', path]).split('\n')).toEqual(ACCOUNTS.map(({ issuer }) => issuer));
  for (const one of ACCOUNTS) await expectOurCode(path, one);
  expect(keepassxc(['show', '-q', '-a', 'UserName', '-a', 'Notes', path, 'Plain'])).toBe(
    `ida & <leo>\n${NOTE}`,
  );
  expect(keepassxc(['export', '-q', path])).toMatch(/<Tags>home[,;]work old<\/Tags>/);
  expect(() => keepassxc(['ls', path], 'other\n')).toThrow(/Invalid credentials/);
});

test('KeePassXC merges an export of several blocks into a database of its own', async () => {
  const filler = Array.from({ length: 60 }, (_, index) =>
    account(`Filler ${index}`, { note: 'x'.repeat(20_000) }),
  );
  const path = await exported('export.kdbx', [...filler, ...ACCOUNTS]);
  const own = test.info().outputPath('own.kdbx');
  keepassxc(['db-create', '-q', '--set-password', '-t', '100', own], `${PASSWORD}\n${PASSWORD}\n`);
  keepassxc(['merge', '-q', '--same-credentials', own, path]);
  await expectOurCode(own, ACCOUNTS[1]);
});
