// Adopted secrets, clocks and keys: what a service meets when it moves in or changes its servers.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as otplib from 'otplib';
import { expect, onTestFinished, test } from 'vitest';
import * as otp from '../../../src/otp/index.ts';
import first from './state-v1.json';
// An adopted secret with settings of its own, during a dated reset. Never regenerate it.
import frozen from './state-v1-adopted.json';

const { confirmTwoFactor: confirm, verifyTwoFactor: verify } = otp;
const { key, userId, time, settings, pendingSecret } = frozen;
const label = { issuer: 'Larkmail', name: 'ida' };
const user = { key, userId, time, ...label };
const stored = { ...user, state: frozen.state };
const [HOUR, YEAR] = [3_600, 365 * 86_400];
const verdict = (result) => result.error?.key.replace('two_factor.', '') ?? 'ok';
const adopt = (options) => otp.adoptTwoFactorSecret({ ...user, state: null, ...options });
const attemptAt = async (when, from, of) => ({
  ...from,
  time: when,
  code: await otp.generateTOTP({ ...of, time: when }),
});

test.each([{}, { digits: 8 }, { period: 60 }, { algorithm: 'sha512' }])(
  'a secret from otplib with %j is adopted, and each code works once',
  async (options) => {
    const secret = otplib.generateSecret();
    let { state } = await adopt({ secret, ...options });
    expect(state.enabled).toBe(true);
    for (const epoch of [time, time + 60]) {
      const code = await otplib.generate({ secret, ...options, epoch });
      const result = await verify({ ...user, state, code, time: epoch });
      ({ state } = result);
      expect(verdict(result)).toBe('ok');
      expect(verdict(await verify({ ...user, state, code, time: epoch }))).toBe('code_reused');
    }
  },
);

test.each([
  [{ state: frozen.state }, otp.TWO_FACTOR_ALREADY_ENABLED],
  [{ secret: '0189' }, otp.TOTP_INVALID_BASE32],
  [{ digits: 4 }, otp.TOTP_INVALID_DIGITS],
  [{ type: 'hotp' }, otp.TOTP_WRONG_TYPE],
])('adoption %# is refused', async (change, errorKey) => {
  await expect(adopt({ ...settings, ...change })).rejects.toMatchObject({ key: errorKey });
});

test('a reset leaves an adopted secret’s settings behind', async () => {
  expect(verdict(await verify(await attemptAt(time, stored, settings)))).toBe('ok');
  const { state } = await confirm(await attemptAt(time, stored, { secret: pendingSecret }));
  const next = (of) =>
    attemptAt(time + 60, { ...user, state }, of)
      .then(verify)
      .then(verdict);
  expect([await next({ secret: pendingSecret }), await next(settings)]).toEqual([
    'ok',
    'invalid_code',
  ]);
});

test('a reset expires after an hour, and the old secret goes on', async () => {
  const confirmAt = async (when) =>
    confirm(await attemptAt(when, stored, { secret: pendingSecret }));
  expect(verdict(await confirmAt(time + HOUR - 1))).toBe('ok');
  await expect(confirmAt(time + HOUR)).rejects.toMatchObject({
    key: otp.TWO_FACTOR_NOTHING_PENDING,
  });
  expect((await otp.twoFactorStatus({ ...stored, time: time + HOUR })).pending).toBe(false);
  expect(verdict(await verify(await attemptAt(time + HOUR, stored, settings)))).toBe('ok');
});

test('a reset with no date, or a future one, expires an hour after the next sign-in', async () => {
  const old = { ...label, key: first.key, userId, state: first.state };
  const ahead = await otp.beginTwoFactorReset({ ...old, time: time + YEAR });
  for (const before of [first.state, ahead.state]) {
    const { state } = await verify(await attemptAt(time + 60, { ...old, state: before }, first));
    const isPending = async (after) =>
      (await otp.twoFactorStatus({ ...old, state, time: time + 60 + after })).pending;
    expect([await isPending(HOUR - 1), await isPending(HOUR)]).toEqual([true, false]);
  }
});

test('failures under a clock that was a year ahead cost only their own wait', async () => {
  let { state } = stored;
  for (let count = 0; count < 5; count++)
    ({ state } = await verify({ ...user, state, code: '', time: time + YEAR }));
  const held = await verify(await attemptAt(time, { ...user, state }, settings));
  expect([verdict(held), held.retryAfter]).toEqual(['throttled', 60]);
  const after = { ...user, state: held.state };
  expect((await verify(await attemptAt(time + 59, after, settings))).state).toBe(held.state);
  expect((await verify({ ...after, code: '', time: time + 60 })).retryAfter).toBe(120);
  expect(verdict(await verify(await attemptAt(time + 60, after, settings)))).toBe('ok');
});

test('`otp` in place of `code` is no failed attempt', async () => {
  const code = await otp.generateTOTP({ ...settings, time });
  expect(verdict(await verify({ ...stored, otp: code }))).toBe('ok');
});

test('servers one step apart in a change of key open each other’s states', async () => {
  const newKey = otp.generateServiceKey();
  const steps = [[key], [key, newKey], [newKey, key], [newKey]];
  let { state } = stored;
  for (let step = 1; step < steps.length; step++) {
    for (const keys of [steps[step], steps[step - 1], steps[step]])
      ({ state } = await otp.resealTwoFactor({ userId, key: keys, state }));
  }
  expect(
    verdict(await verify(await attemptAt(time, { userId, key: newKey, state }, settings))),
  ).toBe('ok');
});

const RELEASED = '187206f';
const hasHistory = spawnSync('git', ['cat-file', '-e', RELEASED]).status === 0;

test.skipIf(!hasHistory)('the first release shares states with this one', async () => {
  // Inside the project, so that it finds its dependencies.
  mkdirSync('test-results', { recursive: true });
  const folder = mkdtempSync(resolve('test-results/released-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const input = execFileSync('git', ['archive', RELEASED, 'src/otp', 'src/i18n', 'src/crypto']);
  execFileSync('tar', ['-x', '-C', folder], { input });
  const old = await import(join(folder, 'src/otp/index.ts'));

  const plain = { secret: settings.secret };
  const adopted = { ...user, ...(await adopt(plain)) };
  expect(verdict(await old.verifyTwoFactor(await attemptAt(time, adopted, plain)))).toBe('ok');

  // It cannot test codes with other settings, and throws rather than count them as wrong.
  await expect(old.verifyTwoFactor(await attemptAt(time, stored, settings))).rejects.toMatchObject({
    key: otp.TOTP_INVALID_SECRET,
  });
  const redeemed = await old.redeemBackupCode({ ...stored, code: frozen.backupCode });
  expect(verdict(redeemed)).toBe('ok');
  const kept = { ...user, state: redeemed.state };
  expect(verdict(await verify(await attemptAt(time, kept, settings)))).toBe('ok');

  // Its own reset does not take over the date of the one before.
  const { state, secret } = await old.beginTwoFactorReset(stored);
  for (const finish of [confirm, old.confirmTwoFactor]) {
    const done = await finish(await attemptAt(time + YEAR, { ...user, state }, { secret }));
    const next = await attemptAt(time + YEAR + 30, { ...user, state: done.state }, { secret });
    expect(verdict(await verify(next))).toBe('ok');
  }
});
