import { afterEach, expect, test, vi } from 'vitest';
import manifest from '../../package.json';
import { dispatch } from '../../src/cli/dispatch.ts';

afterEach(() => vi.restoreAllMocks());

async function tumbler(args, env = {}) {
  const [out, errors] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockReturnValue());
  const code = await dispatch(args, { env, siteFolder: 'no-such-folder' });
  return { code, out: out.mock.calls.join('\n'), errors: errors.mock.calls.join('\n') };
}

test.each([
  [['--help'], {}, 'Usage: tumbler serve'],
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
  [['\u001b[2J'], '“?[2J”'],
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
