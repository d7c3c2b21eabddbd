import { mkdtempSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addAccount } from '../../../src/vault/accounts.ts';
import { lacks, oathtool } from '../../support/programs.ts';
import { qrPicture } from '../../support/qr-picture.ts';
import { backUp, draft, newVault, PASSPHRASE } from '../../support/vault.ts';
import { installCommand } from '../installed.ts';
import { RFC_SECRET } from '../support.ts';
import { homeWith } from './support.ts';

const { folder, run, inTerminal } = installCommand();
const OTHER_SECRET = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';
const PROD = `otpauth://totp/AWS:prod?secret=${RFC_SECRET}`;
const LINKS = `otpauth://totp/AWS:prod-eu?secret=${OTHER_SECRET}\n${PROD}`;
const password = { TUMBLER_PASSWORD: PASSPHRASE };

const fromLinks = (line, env = {}, links = LINKS) =>
  run([...line.split(' '), '--file', '-'], env, links);
const printed = (code) => ({ code: 0, out: `${code}\n`, errors: '' });
const refused = (cause) => ({ code: 1, out: '', errors: expect.stringContaining(cause) });
const totp = (secret, time) => oathtool(secret, '--totp', `-N@${time}`);

async function backupOf(secret) {
  const { vault } = await newVault();
  await addAccount(vault, draft({ secret }));
  return backUp(vault);
}

/** Each file is a second older than the one before. */
function folderOf(files) {
  const path = mkdtempSync(join(folder, 'files-'));
  for (const [index, [name, content]] of Object.entries(files).entries()) {
    writeFileSync(join(path, name), content, { mode: 0o755 });
    utimesSync(join(path, name), 1000 - index, 1000 - index);
  }
  return path;
}

/** Starts the command's clock at `ms`. */
function clockAt(ms) {
  const script = `let start; Date.now = () => ${ms} - (start ??= performance.now() | 0) + (performance.now() | 0)`;
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(script)}` };
}

describe.skipIf(lacks('oathtool'))('codes', () => {
  test('prints the code and nothing else', async () => {
    expect(await fromLinks('code aws prod --at 1700000000')).toEqual(
      printed(totp(RFC_SECRET, 1700000000)),
    );
    expect(await fromLinks('code eu --at 59 --next')).toEqual(printed(totp(OTHER_SECRET, 60)));
    expect(await fromLinks('code eu', clockAt(90_000))).toEqual(printed(totp(OTHER_SECRET, 90)));
    expect(await fromLinks('code aws --at 59', {}, await qrPicture(PROD))).toEqual(
      printed(totp(RFC_SECRET, 59)),
    );
  });

  test('--fresh waits for the next step', async () => {
    expect(await fromLinks('code eu --fresh', clockAt(88_500))).toEqual(
      printed(totp(OTHER_SECRET, 90)),
    );
  });

  test.skipIf(lacks('script'))('asks on the terminal from inside $(...)', async () => {
    writeFileSync(join(folder, 'backup.json'), await backupOf(RFC_SECRET));
    const terminal = inTerminal(
      'echo "[$(tumbler code lark --at 59 --file - < backup.json 2>&1)]"',
    );
    await terminal.waitFor('Passphrase or recovery code: ');
    terminal.type(`${PASSPHRASE}\r`);
    const { out } = await terminal.ended;
    expect(out).toContain(`[${totp(RFC_SECRET, 59)}]`);
    expect(out).not.toContain(PASSPHRASE);
  });

  test('reads the newest backup in a folder', async () => {
    const [old, latest] = [await backupOf(OTHER_SECRET), await backupOf(RFC_SECRET)];
    const code = (files) =>
      run(['code', 'lark', '--at', '59', '--file', folderOf(files)], password);
    const right = printed(totp(RFC_SECRET, 59));
    const cautioned = (text) => ({ ...right, errors: expect.stringContaining(text) });
    const sync = (digit) => `tumbler-sync-${digit.repeat(32)}.json`;
    const backups = {
      'tumbler-reader.html': '<html>',
      'other.json': '{}',
      [sync('a')]: old,
      'tumbler-backup-2026-01-02-030404.json': old,
      'tumbler-auto-ffffffff-2025-12-31-235959.json': old,
      'tumbler-auto-00000000-2026-01-02-030405.json': latest,
    };
    expect(await code(backups)).toEqual(right);
    const cut = { 'tumbler-auto-00000000-2026-02-01-000000.json': old.slice(0, 200) };
    expect(await code({ ...backups, ...cut })).toEqual(cautioned('02-01-000000.json” is damaged'));
    expect(await code({ 'other.json': '{}', 'renamed.json': latest })).toEqual(right);
    const beforeSync = 'tumbler-backup-1970-01-01-000001.json';
    expect(await code({ [beforeSync]: old, [sync('b')]: latest })).toEqual(
      cautioned('other devices'),
    );
    expect(await code({ [sync('b')]: latest, [sync('c')]: old })).toEqual(
      cautioned('other devices'),
    );
    expect(await code({ 'tumbler-reader.html': '<html>' })).toEqual(refused('no Tumbler backup'));
  });

  test('uses this computer’s vault, locked or not, and wastes no counter', async () => {
    const env = await homeWith(folder, 'vault', [draft({ type: 'hotp' })]);
    // The vault is connected to nothing, which the command says on standard error.
    const shown = (line) => ({ code: 0, out: `${line}\n` });
    const hotp = (counter) => shown(oathtool(RFC_SECRET, `-c${counter}`));
    expect(await run(['code', 'lark', '--copy'], { ...env, PATH: '' })).toEqual(
      refused('no clipboard'),
    );
    expect(await run(['code', 'lark', '--next'], env)).toEqual(refused('counter-based'));
    expect(await run(['code', 'lark'], env)).toMatchObject(hotp(0));
    onTestFinished(() => run(['lock'], env));
    await run(['unlock'], env);
    const unlocked = { TUMBLER_HOME: env.TUMBLER_HOME };
    expect(await run(['code', 'lark'], unlocked)).toMatchObject(hotp(1));
    expect(await run(['code', 'larkmial'], unlocked)).toEqual(refused('\n  Larkmail  ida@'));
    expect(await run(['list'], unlocked)).toMatchObject(shown('Larkmail  ida@example.com'));
  });
});

test('lists names and candidates as plain text, and repeats no key', async () => {
  const links = `${LINKS}\notpauth://totp/Evil%E2%80%AE:x?secret=${RFC_SECRET}`;
  expect((await fromLinks('list', {}, links)).out).toMatch(
    /^AWS +prod\nAWS +prod-eu\nEvil(\\u202e)? +x\n$/,
  );
  expect(await fromLinks('list eu')).toEqual(printed('AWS  prod-eu'));
  expect(await fromLinks('code x', {}, RFC_SECRET)).toEqual(refused('(no name'));
  expect(await fromLinks('list zzz')).toEqual(refused('No account matches “zzz”'));
  expect(await fromLinks('code aws')).toEqual(refused(':\n  AWS  prod\n  AWS  prod-eu\n'));
  expect(await fromLinks(`code aws ${OTHER_SECRET}`)).toEqual(refused('“aws …”'));
  const many = Array.from({ length: 23 }, (_, index) => PROD.replace('prod', `n${index}`));
  expect(await fromLinks('code aws', {}, many.join('\n'))).toEqual(refused('…and 3 more'));
});

test('speaks of a skipped entry only where it matters', async () => {
  const links = `${LINKS}\n${PROD.replace('AWS:prod', 'Odd:eve')}&algorithm=SHA3`;
  expect(await fromLinks('code aws prod --at 59', {}, links)).toEqual(printed('287082'));
  expect(await fromLinks('code odd', {}, links)).toEqual(refused('algorithm'));
  expect((await fromLinks('list', {}, links)).errors).toContain('Skipped “Odd');
});

test('loads little on the way to the agent', () => {
  const built = join(folder, 'dist/cli');
  const loaded = new Set(
    readdirSync(built).filter((name) => /^(tumbler|code-[A-Z\d]+)\.js$/.test(name)),
  );
  let size = 0;
  for (const name of loaded) {
    const source = readFileSync(join(built, name), 'utf8');
    size += source.length;
    for (const [, chunk] of source.matchAll(/"\.\/(chunk-\w+\.js)"/g)) loaded.add(chunk);
    expect(source).not.toMatch(/from "node:(crypto|child_process|https?|readline)"/);
  }
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThan(80_000);
});

describe.skipIf(process.platform === 'win32')('--copy', () => {
  const copyWith = (script) =>
    fromLinks('code aws prod --at 59 --copy', {
      ...password,
      PATH: folderOf({ pbcopy: `#!/bin/sh\n${script}` }),
    });

  test('gives the program the code on its input, and no passphrase', async () => {
    expect(await copyWith('{ echo "$*$TUMBLER_PASSWORD"; /bin/cat; } > copied')).toEqual(
      printed('287082'),
    );
    expect(readFileSync(join(folder, 'copied'), 'utf8')).toBe('\n287082');
  });

  test('still prints the code if the program fails', async () => {
    expect(await copyWith('exit 1')).toEqual({ ...refused('pbcopy failed'), out: '287082\n' });
  });

  test.skipIf(lacks('xclip', 'xvfb-run', 'script'))('ends while xclip stays behind', async () => {
    writeFileSync(join(folder, 'links'), LINKS);
    const line =
      'c=$(tumbler code aws prod --at 59 --copy --file links); until xclip -o -selection clipboard > pasted; do sleep .1; done';
    await inTerminal(`xvfb-run -a sh -c '${line}'`).ended;
    expect(readFileSync(join(folder, 'pasted'), 'utf8')).toBe('287082');
  });
});
