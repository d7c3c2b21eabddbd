import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { noteRound, syncWarning } from '../../../src/cli/agent/sync-warning.ts';
import { vaultFolder } from '../../../src/cli/device/home.ts';
import { syncErrors } from '../../../src/sync/errors.ts';
import { PASSPHRASE } from '../../support/vault.ts';
import { installCommand } from '../installed.ts';
import {
  AT_59,
  CODE_AT_59,
  eventually,
  joinedComputer,
  procFile,
  WITH_PASSPHRASE,
} from './support.ts';

const DAY_MS = 86_400_000;
const command = installCommand();

async function withHangingServer() {
  const computer = await joinedComputer(command);
  const hanging = createServer();
  onTestFinished(() => hanging.close().closeAllConnections());
  await once(hanging.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${hanging.address().port}/`;
  await computer.connectTo(computer.vault, { ...computer.server.connection, address });
  return { ...computer, asked: once(hanging, 'request') };
}

describe.runIf(process.platform === 'linux')('the round after a locked command', () => {
  test('sends the spent counter, and ends', async () => {
    const { run, background, counterOnPhone } = await joinedComputer(command);
    expect(await run(['code', 'bank'], WITH_PASSPHRASE)).toMatchObject({ out: '755224\n' });
    await eventually(counterOnPhone).toBe(1);
    await eventually(background).toEqual([]);
  });

  test('holds up no code and does not pile up while the server hangs', async () => {
    const { home, run, background, asked } = await withHangingServer();
    expect(await run(AT_59, WITH_PASSPHRASE)).toEqual(CODE_AT_59);
    await asked;
    const burst = await Promise.all([1, 2, 3, 4].map(() => run(AT_59, WITH_PASSPHRASE)));
    expect(burst).toEqual(Array(4).fill(CODE_AT_59));
    await eventually(background).toHaveLength(2);
    for (const pid of background()) expect(procFile(pid, 'environ')).not.toContain(PASSPHRASE);
    rmSync(home, { recursive: true, maxRetries: 5 });
    await eventually(background).toEqual([]);
  });

  test.each([
    ['lock', /^Locked\.\nCaution: a sync was cut short/],
    ['leave --force', /^$/],
  ])('has ended when “%s” returns, though the server hangs', async (line, errors) => {
    const { env, run, background, asked } = await withHangingServer();
    writeFileSync(join(vaultFolder(env), '.DS_Store'), '');
    await run(['code', 'bank'], WITH_PASSPHRASE);
    await asked;
    await run(['code', 'bank'], WITH_PASSPHRASE);
    await eventually(background).toHaveLength(2);
    expect(await run(line.split(' '))).toMatchObject({
      code: 0,
      errors: expect.stringMatching(errors),
    });
    expect(background()).toEqual([]);
  });

  test('has a later command say that the password was refused', async () => {
    const { run, server } = await joinedComputer(command);
    server.settings.refuse = () => [401];
    await eventually(() => run(AT_59, WITH_PASSPHRASE)).toEqual({
      ...CODE_AT_59,
      errors: expect.stringMatching(/^The server refuses.*\n$/),
    });
  });

  test('notes a passing failure, which is worth a line only after a day', async () => {
    const { vault, run, server, background } = await joinedComputer(command);
    server.settings.refuse = () => [500];
    expect(await run(AT_59, WITH_PASSPHRASE)).toEqual(CODE_AT_59);
    await eventually(async () => {
      await vault.refresh();
      return syncWarning(vault, Date.now() + DAY_MS)?.[1].key;
    }).toBe(syncErrors.server_error.key);
    expect(syncWarning(vault, Date.now())).toBeUndefined();
    await eventually(background).toEqual([]);
    await noteRound(vault, syncErrors.busy());
    expect(syncWarning(vault, Date.now() + DAY_MS)?.[1].key).toBe(syncErrors.busy.key);
  });

  test('shows a problem as it was first stored, until a round succeeds', async () => {
    const { vault, run } = await joinedComputer(command);
    const frozen = JSON.parse(readFileSync('test/cli/agent/fixtures/sync-problem.json', 'utf8'));
    await vault.change((change) => change.put(frozen.id, frozen.kind, frozen.fields));
    expect(await run(AT_59, WITH_PASSPHRASE)).toEqual({
      ...CODE_AT_59,
      errors: expect.stringMatching(
        /^Syncing has had a problem for \d+ days.* did not answer.*\n$/,
      ),
    });
    await eventually(() => run(AT_59, WITH_PASSPHRASE)).toEqual(CODE_AT_59);
  });
});
