import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { lacks } from '../support/programs.ts';
import { draft } from '../support/vault.ts';
import { homeWith } from './codes/support.ts';
import { installCommand } from './installed.ts';

const { folder, run, inTerminal } = installCommand();
const LABELS = [
  ['AWS', 'prod'],
  ['GitHub', 'ada@example.com'],
  ['Evil$(touch ran)', '`touch ran`;touch ran *'],
];
const drafts = LABELS.map(([issuer, name]) => draft({ issuer, name }));
let unlocked = {};

beforeAll(async () => {
  const env = await homeWith(folder, 'open', drafts);
  await run(['unlock'], env);
  unlocked = { TUMBLER_HOME: env.TUMBLER_HOME };
  writeFileSync(join(folder, 'my backup.json'), '');
});
afterAll(() => run(['lock'], unlocked));

const suggested = async (words, env = unlocked) =>
  (await run(['completion', '--', ...words], env)).out.split('\n').filter(Boolean).sort();

test('offers each account’s next word, and only while unlocked', async () => {
  expect(await suggested(['code', ''])).toEqual(['AWS', 'Evil', 'GitHub']);
  expect(await suggested(['code', '--at', '59', 'evil', ''])).toEqual(['touch']);
  expect(await suggested(['code', '--file', 'x', ''])).toEqual([]);
  const locked = await homeWith(folder, 'locked', drafts);
  expect(await run(['completion', '--', 'code', ''], locked)).toEqual({
    code: 0,
    out: '',
    errors: '',
  });
});

test('offers the commands and options of the help', async () => {
  const [, usage] = (await run(['--help'])).out.split('\n\n');
  const lines = usage.split('tumbler ').slice(1);
  const commands = lines.map((line) => line.match(/\w+/)[0]);
  expect(await suggested([''])).toEqual(commands.toSorted());
  for (const [index, line] of lines.entries())
    expect(await suggested([commands[index], '-'])).toEqual(
      `${line} --help`.match(/--[\w-]+/g).sort(),
    );
});

// The function stands in for the command once Enter is pressed, and shows what Tab made of the line.
const SHOW = `tumbler() { printf '<%s>' "$@"; echo; }`;
const SHELLS = [
  ['bash', '--norc', `eval "$(tumbler completion bash)"; ${SHOW}`],
  ['zsh', '-f', `eval "$(tumbler completion zsh)"; ${SHOW}`],
  [
    'fish',
    '--no-config',
    `tumbler completion fish | source; function tumbler; printf '<%s>' $argv; echo; end`,
  ],
];

for (const [shell, flag, setUp] of SHELLS) {
  test.skipIf(lacks(shell, 'script'))(`Tab works in ${shell}`, async () => {
    const terminal = inTerminal(`${shell} ${flag} -i`, unlocked);
    terminal.type(`${setUp}; tumbler ready\n`);
    await terminal.waitFor('<ready>');
    for (const [keys, words] of [
      ['unl\t--m\t', '<unlock><--minutes>'],
      ['code aw\t\t--fr\t', '<code><AWS><prod><--fresh>'],
      ['code github ada@e\t', '<code><github><ada@example.com>'],
      ['code Ev\t\t\t', '<code><Evil><touch><ran>'],
      ['code --file my\t', '<code><--file><my backup.json>'],
      ['code --file=my\t', '<code><--file=my backup.json>'],
    ]) {
      terminal.type(`tumbler ${keys}\n`);
      await terminal.waitFor(words);
    }
    terminal.type('exit\n');
    await terminal.ended;
    expect(existsSync(join(folder, 'ran'))).toBe(false);
  });
}
