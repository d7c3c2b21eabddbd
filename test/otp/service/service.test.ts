import { TOTP } from 'otpauth';
import { expect, test } from 'vitest';
import { openDatabase, updateState } from '../../../docs/examples/site/database.ts';
import * as keys from '../../../src/otp/service/error-keys.ts';
import * as catalogs from '../../../src/otp/service/errors.ts';
import * as service from '../../../src/otp/service/index.ts';
// Written by the first release, after four failures and during a reset. Never regenerate it.
import frozen from './state-v1.json';

const { confirmTwoFactor: confirm, verifyTwoFactor: verify, redeemBackupCode: redeem } = service;
const { key, userId, time, secret, pendingSecret, backupCode } = frozen;
const user = { key, userId, time, issuer: 'Larkmail', name: 'ida' };
const stored = { ...user, state: Object.freeze(frozen.state) };
const codeAt = (offset, of = secret) =>
  new TOTP({ secret: of }).generate({ timestamp: (time + offset) * 1000 });
const verdict = (result) => result.error?.key.replace('two_factor.', '') ?? 'ok';

test('a first code enables, and is spent', async () => {
  const setup = await service.beginTwoFactorEnrolment({ ...user, state: null });
  const code = codeAt(0, setup.secret);
  const refused = await confirm({ ...user, state: setup.state, code: 'wrong' });
  expect(refused).toMatchObject({ ok: false, state: { enabled: false }, error: { status: 401 } });
  const { state } = await confirm({ ...user, state: refused.state, code });
  expect(state).toMatchObject({ enabled: true, revision: 3 });
  expect(verdict(await verify({ ...user, state, code }))).toBe('code_reused');
  expect(JSON.stringify(state) + atob(state.sealed)).not.toContain(setup.secret);
});

test('a code spends earlier ones, and clears the failures', async () => {
  const later = { ...stored, time: time + 60 };
  expect(verdict(await verify({ ...later, code: codeAt(120) }))).toBe('invalid_code');
  const { state } = await verify({ ...later, code: codeAt(90) });
  for (const offset of [30, 60, 90]) {
    const result = await verify({ ...later, state, code: codeAt(offset) });
    expect([verdict(result), result.retryAfter]).toEqual(['code_reused', undefined]);
  }
});

test('the wait doubles up to a day, and holds back every kind of right code', async () => {
  let { state } = stored;
  let now = time;
  const waits = [];
  for (let round = 0; round < 13; round++) {
    const code = [undefined, 123456, '', {}][round % 4];
    const failed = await [verify, confirm, redeem][round % 3]({ ...user, state, time: now, code });
    state = failed.state;
    now += failed.retryAfter;
    waits.push(failed.retryAfter / 60);
  }
  expect(waits).toEqual([1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 1440, 1440]);
  for (const [attempt, code] of [
    [verify, codeAt(now - time)],
    [confirm, codeAt(now - time, pendingSecret)],
    [redeem, backupCode],
  ]) {
    const early = await attempt({ ...user, state, code, time: now - 0.5 });
    expect(early).toMatchObject({ ok: false, state, retryAfter: 1, error: { status: 429 } });
    expect(verdict(await attempt({ ...user, state, code, time: now }))).toBe('ok');
  }
  ({ state } = await service.beginTwoFactorReset({ ...user, state }));
  expect(verdict(await redeem({ ...user, state, code: backupCode }))).toBe('throttled');
});

test('a reset swaps secrets only when confirmed', async () => {
  const [oldCode, newCode] = [codeAt(30), codeAt(30, pendingSecret)];
  expect(verdict(await verify({ ...stored, code: oldCode }))).toBe('ok');
  expect(verdict(await verify({ ...stored, code: newCode }))).toBe('invalid_code');
  const { state } = await confirm({ ...stored, code: codeAt(0, pendingSecret) });
  expect(verdict(await verify({ ...user, state, code: oldCode }))).toBe('invalid_code');
  expect(verdict(await verify({ ...user, state, code: newCode }))).toBe('ok');
  expect(verdict(await redeem({ ...user, state, code: backupCode }))).toBe('ok');
  const cancelled = { ...user, ...(await service.cancelTwoFactorReset(stored)), code: newCode };
  await expect(confirm(cancelled)).rejects.toMatchObject({ key: keys.TWO_FACTOR_NOTHING_PENDING });
});

test('a backup code works once, however typed, until replaced', async () => {
  const typed = backupCode.toUpperCase().replaceAll('0', 'O').replaceAll('1', 'l');
  const { state } = await redeem({ ...stored, code: ` ${typed.replace('-', ' – ')}\n` });
  const status = await service.twoFactorStatus({ ...user, state });
  expect(status).toEqual({ enabled: true, pending: true, backupCodesLeft: 9 });
  expect(verdict(await redeem({ ...user, state, code: backupCode }))).toBe('invalid_code');
  const renewed = await service.createBackupCodes(stored);
  expect(new Set(renewed.codes).size).toBe(10);
  expect(verdict(await redeem({ ...user, ...renewed, code: backupCode }))).toBe('invalid_code');
  expect(verdict(await redeem({ ...user, ...renewed, code: renewed.codes[9] }))).toBe('ok');
});

test('disabling forgets all but the revision', async () => {
  const off = { ...user, ...(await service.disableTwoFactor(stored)) };
  expect(off.state.revision).toBe(frozen.state.revision + 1);
  const status = await service.twoFactorStatus(off);
  expect(status).toEqual({ enabled: false, pending: false, backupCodesLeft: 0 });
});

test('codes outlive a change of service key', async () => {
  const newKey = service.generateServiceKey();
  const { state } = await service.resealTwoFactor({ ...stored, key: [newKey, key] });
  expect(verdict(await redeem({ ...user, key: newKey, state, code: backupCode }))).toBe('ok');
  await expect(verify({ ...user, state })).rejects.toMatchObject({ status: 500 });
});

test.each([
  [{ key: 'hunter2' }, keys.TWO_FACTOR_INVALID_KEY],
  [{ key: [] }, keys.TWO_FACTOR_INVALID_KEY],
  [{ userId: 42 }, keys.TWO_FACTOR_INVALID_USER_ID],
  [{ userId: '43' }, keys.TWO_FACTOR_UNSEAL_FAILED],
  [{ state: null }, keys.TWO_FACTOR_NOT_ENABLED],
  [{ state: JSON.stringify(frozen.state) }, keys.TWO_FACTOR_INVALID_STATE],
  [{ state: { ...frozen.state, salt: '!' } }, keys.TWO_FACTOR_INVALID_STATE],
  [{ state: { ...frozen.state, version: 2 } }, keys.TWO_FACTOR_UNSUPPORTED_VERSION],
  [{ state: { ...frozen.state, revision: 1 } }, keys.TWO_FACTOR_UNSEAL_FAILED],
  [{ state: { ...frozen.state, enabled: false } }, keys.TWO_FACTOR_UNSEAL_FAILED],
  [{ time: time * 1000 }, 'totp.invalid_time'],
])('misuse %# throws', async (change, errorKey) => {
  const attempt = { ...stored, code: backupCode, ...change };
  await expect(redeem(attempt)).rejects.toMatchObject({ key: errorKey });
});

test('enrolling cannot replace a working secret', async () => {
  await expect(service.beginTwoFactorEnrolment(stored)).rejects.toMatchObject({ status: 409 });
});

test('every error has its constant', () => {
  const all = Object.values(catalogs).flatMap((catalog) => Object.values(catalog));
  const named = all.map((error) => [error.key.replace('.', '_').toUpperCase(), error.key]);
  expect({ ...keys }).toEqual(Object.fromEntries(named));
});

test.each([
  ['one code', verify, codeAt(30), { ok: 1, code_reused: 5, throttled: 14 }],
  ['one backup code', redeem, backupCode, { ok: 1, invalid_code: 5, throttled: 14 }],
  ['guesses', verify, codeAt(900), { invalid_code: 1, throttled: 19 }],
])(
  'twenty requests race with %s through the example’s database',
  async (_, attempt, code, expected) => {
    const database = openDatabase(':memory:');
    await updateState(database, userId, async () => frozen);
    const request = () =>
      updateState(database, userId, (state) => attempt({ ...user, state, code }));
    const tally = {};
    for (const result of await Promise.all(Array.from({ length: 20 }, request))) {
      tally[verdict(result)] = (tally[verdict(result)] ?? 0) + 1;
    }
    expect(tally).toEqual(expected);
  },
);
