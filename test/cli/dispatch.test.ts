import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { tumbler } from './support.ts';

test.each([
  [['--help'], {}, 'Usage: tumbler code'],
  [['serve', '-h'], { LANG: 'fr_CA.UTF-8' }, 'Utilisation'],
  [['--version'], {}, manifest.version],
])('answers %j', async (args, env, text) => {
  expect(await tumbler(args, env)).toEqual({
    code: 0,
    out: expect.stringContaining(text),
    errors: '',
  });
});

test.each([
  [[], 'Name a command'],
  [['constructor'], '“constructor”'],
  [['\u001b[2J'], '“\\u001b[2J”'],
  [['otpauth://totp/a?secret=JBSWY3DPEHPK3PXP'], '“…”'],
  [['read', 'a', 'JBSWY3DPEHPK3PXP'], '“…”'],
  [['read'], 'Name the file'],
  [['read', 'a', 'b'], '“b”'],
  [['read', 'a', '--json=no'], '--json takes no value'],
  [['read', 'a', '--at'], '--at needs a value'],
  [['read', 'a', '--at', 'noon'], 'Unix time'],
  [['read', 'a', '--at', '1700000000000'], 'Unix time'],
  [['code'], 'Name the account'],
  [['code', ' '], 'Name the account'],
  [['code', 'a', '--fresh', '--at', '59'], 'one of the two'],
  [['code', 'a', '--at', '1700000000000'], 'Unix time'],
  [['list', '--key-file', 'k'], 'with --file'],
  [['completion', 'tcsh'], 'bash, zsh or fish'],
  [['serve', '8080'], '“8080”'],
  [['serve', '--prot=1'], '“--prot”'],
  [['serve', '--port'], '--port needs a value'],
  [['serve', '--port='], '--port needs a value'],
  [['serve', '--port', '-1'], '“-1” is not a port'],
])('exits 2 with a hint on %j', async (args, cause) => {
  const { code, out, errors } = await tumbler(args);
  expect([code, out]).toEqual([2, '']);
  expect(errors).toContain(cause);
  expect(errors).toContain('tumbler --help');
});

test('prefers --port to PORT, and says when the site is missing', async () => {
  const { code, errors } = await tumbler(['serve', '--port', '0'], { PORT: 'bad' });
  expect(code).toBe(1);
  expect(errors).toContain('not in no-such-folder');
});
