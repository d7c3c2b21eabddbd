import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Agent } from '../../../src/cli/agent/agent.ts';
import { failureAnswer, parseRequest } from '../../../src/cli/agent/answers.ts';
import { agentStatus, findAgent } from '../../../src/cli/agent/client.ts';
import { PROTOCOL } from '../../../src/cli/agent/protocol.ts';
import { vaultFolder } from '../../../src/cli/device/home.ts';
import { createHost } from '../../../src/cli/device/host.ts';
import { translate } from '../../../src/cli/terminal.ts';
import { vaultErrors } from '../../../src/vault/errors.ts';
import { runs } from '../../support/property-runs.ts';
import { draft, importDrafts, newVault } from '../../support/vault.ts';

const MINUTE = 60_000;
const REQUEST = { words: ['larkmail'], at: 59 };

/** An agent in this process, whose wall clock moves as it does in sleep: without any timer firing. */
async function sleepingAgent() {
  const env = { TUMBLER_HOME: mkdtempSync(join(tmpdir(), 'tumbler-')) };
  mkdirSync(vaultFolder(env));
  const { vault } = await newVault();
  await importDrafts(vault, [draft()]);
  const clock = { wall: Date.now(), now: () => clock.wall, steady: () => 0 };
  const exit = vi.spyOn(process, 'exit').mockReturnValue();
  vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(() => rmSync(env.TUMBLER_HOME, { recursive: true }));
  await new Agent({ ...createHost(env), clock }, vault, env).start();
  async function expectLocked() {
    await expect(source.code(REQUEST)).rejects.toMatchObject({ key: 'agent.locked' });
    await expect.poll(() => exit).toHaveBeenCalled();
    exit.mockClear();
  }
  const source = await findAgent(env);
  return { env, clock, source, expectLocked };
}

test('a code or an unlock puts the lock off, a listing does not, and sleep counts', async () => {
  const { env, clock, source, expectLocked } = await sleepingAgent();
  clock.wall += 4 * MINUTE;
  await agentStatus(env, 'renew');
  clock.wall += 4 * MINUTE;
  expect(await source.code(REQUEST)).toEqual({ code: '287082' });
  clock.wall += 4 * MINUTE;
  expect(await source.names([])).toEqual([{ issuer: 'Larkmail', name: 'ida@example.com' }]);
  clock.wall += 2 * MINUTE;
  await expectLocked();
});

test('setting the clock back locks', async () => {
  const { clock, expectLocked } = await sleepingAgent();
  clock.wall -= MINUTE;
  await expectLocked();
});

test('a catalogued error crosses in any language, and no other error’s text does', () => {
  const german = { LANG: 'de_DE.UTF-8' };
  const { error } = JSON.parse(JSON.stringify(failureAnswer(vaultErrors.locked())));
  expect(translate(error, german)).toBe(translate(vaultErrors.locked(), german));
  expect(translate(error, german)).not.toBe(translate(error, {}));
  expect(JSON.stringify(failureAnswer(new Error(draft().secret)))).not.toContain(draft().secret);
});

test('any JSON is a sound request or is refused', () => {
  const words = fc.oneof(fc.array(fc.string()), fc.jsonValue());
  const sent = fc.record({
    protocol: fc.constant(PROTOCOL),
    type: fc.constantFrom('names', 'code', 'other'),
    words,
    request: fc.oneof(fc.record({ words, at: fc.oneof(fc.integer(), fc.jsonValue()) }), words),
  });
  const property = fc.property(sent, (json) => {
    let parsed: ReturnType<typeof parseRequest>;
    try {
      parsed = parseRequest(json);
    } catch (error) {
      return error.key === 'agent.bad_request';
    }
    const { words, at = 0 } = parsed.request ?? parsed;
    return words.every((word) => typeof word === 'string') && Number.isInteger(at) && at >= 0;
  });
  fc.assert(property, runs(1, 500));
});
