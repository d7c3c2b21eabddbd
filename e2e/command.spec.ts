import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from '../test/server/command.ts';
import { lacks, oathtool } from '../test/support/programs.ts';
import {
  addLink,
  button,
  createVault,
  field,
  keyFor,
  PASSPHRASE,
  row,
  shownCode,
} from './support/app.ts';
import { expectAccessibleAndNarrow } from './support/axe.ts';
import { commandIn } from './support/command.ts';
import { test as base, expect } from './support/fixtures.ts';
import { turnOnSiteBackup } from './support/site-backup.ts';
import { leaveSync, onReturning } from './support/sync-flow.ts';
import { openAddDevice, openSync } from './support/sync-forms.ts';

/** What the command prints for an account. */
const printed = (name: string, ...flags: string[]): string =>
  `${oathtool(keyFor(name), ...flags)}\n`;

/** One of the user's computers, with the built command and a home of its own. */
function computerAt(file: string, home: string) {
  const env = { PATH: process.env.PATH, TUMBLER_HOME: home };
  function run(line: string, input = '') {
    const options = {
      env: { ...env, TUMBLER_PASSWORD: PASSPHRASE },
      encoding: 'utf8',
      input,
    } as const;
    return spawnSync(process.execPath, [file, ...line.split(' ')], options);
  }
  /** Types each answer at its prompt, and resolves to all that a real terminal showed. */
  async function inTerminal(line: string, answers: [prompt: string, typed: string][]) {
    const child = spawn('script', ['-qefc', `"$NODE" "$FILE" ${line}`, '/dev/null'], {
      env: { ...env, NODE: process.execPath, FILE: file },
    });
    let [shown, from] = ['', 0];
    child.stdout.setEncoding('utf8').on('data', (text) => {
      shown += text;
      if (!answers[0] || !shown.includes(answers[0][0], from)) return;
      from = shown.length;
      child.stdin.write(`${answers.shift()?.[1]}\r`);
    });
    const [status] = await once(child, 'close');
    expect(status, shown).toBe(0);
    return shown;
  }
  return { home, run, inTerminal };
}

/** The site is a real `tumbler serve --data`, which the test can stop and start. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const root = mkdtempSync(join(tmpdir(), 'tumbler-'));
    const file = commandIn(root);
    const serve = (port: string) =>
      launch([process.execPath, file, 'serve', '--port', port, '--data', join(root, 'data')]);
    let server = await serve('0');
    const { url } = server;
    await use({
      url,
      stop: () => server.stop('SIGKILL'),
      async start() {
        server = await serve(new URL(url).port);
      },
      computer: (name: string) => computerAt(file, join(root, name)),
    });
    await server.stop('SIGKILL');
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  },
});

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.skip(lacks('script', 'oathtool'), 'This needs script and oathtool.');

test('the command joins the app’s vault, syncs with it, works offline and leaves', async ({
  page,
  site,
  watchdog,
}) => {
  const [laptop, desktop] = [site.computer('laptop'), site.computer('desktop')];
  await createVault(page);
  await addLink(page, `otpauth://hotp/Bank:ida?secret=${keyFor('Bank')}&counter=0`);
  const recoveryCode = await turnOnSiteBackup(page);

  await test.step('by the copied code, in a terminal that shows no secret', async () => {
    await openAddDevice(page);
    await page.getByRole('button', { name: 'Show the connection code' }).click();
    await field(page, 'Passphrase').fill(PASSPHRASE);
    await button(page, 'Continue').click();
    await button(page, 'Copy').click();
    await expect(page.getByText('run “tumbler join”')).toBeVisible();
    await expectAccessibleAndNarrow(page);
    const code = await page.evaluate(() => navigator.clipboard.readText());
    const shown = await laptop.inTerminal('join', [
      ['Connection code: ', code],
      ['Passphrase: ', 'a slip of the hand'],
      ['Passphrase: ', PASSPHRASE],
    ]);
    expect(shown).toMatch(/Wrong passphrase.*has joined.*Accounts: 1/s);
    expect(shown).not.toMatch(/TUMBLER-SYNC|a slip|correct horse/);
    await leaveSync(page);
  });

  await test.step('by the recovery code, from a script', async () => {
    const { stdout, stderr } = desktop.run(`join ${new URL(site.url).host}`, recoveryCode);
    expect([stdout, stderr]).toEqual([expect.stringContaining('has joined'), '']);
    await openSync(page);
    const listed = page.getByRole('list', { name: 'Other devices' }).getByRole('listitem');
    await onReturning(page, (soon) => expect(listed).toHaveText([/Terminal/, /Terminal/], soon));
    await leaveSync(page);
  });

  await test.step('an account added in the app reaches the command', async () => {
    await addLink(page, `otpauth://totp/Kettle:ida?secret=${keyFor('Kettle')}`);
    await expect
      .poll(() => laptop.run('code kettle --at 1700000000').stdout, { timeout: 40_000 })
      .toBe(printed('Kettle', '--totp', '-N@1700000000'));
  });

  await test.step('offline it gives codes, and does not leave with an unsent counter', async () => {
    // The app spent the first counter when the account was added.
    await expect(row(page, 'Bank')).toContainText('No. 0');
    expect(laptop.run('code bank').stdout).toBe(printed('Bank', '-c1'));
    watchdog.expectError(/net::ERR_/);
    await site.stop();
    expect(laptop.run('code bank')).toMatchObject({ stdout: printed('Bank', '-c2'), stderr: '' });
    expect(laptop.run('leave')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Nothing was erased'),
    });
    await site.start();
  });

  await test.step('leaving hands the counter to the app', async () => {
    expect(await laptop.inTerminal('leave', [['Passphrase: ', PASSPHRASE]])).toContain('is erased');
    expect(readdirSync(laptop.home, { recursive: true }).join()).not.toContain('.json');
    expect(laptop.run('code bank').stderr).toContain('tumbler join');
    await openSync(page);
    await button(page, 'Sync now').click();
    await expect(page.getByRole('dialog').last().getByText('Up to date')).toBeVisible();
    await leaveSync(page);
    await expect(row(page, 'Bank')).not.toContainText('No. 0');
    await button(page, 'Next code').click();
    await expect.poll(() => shownCode(row(page, 'Bank'))).toBe(printed('Bank', '-c3').trim());
  });
});
