import { randomUUID } from 'node:crypto';
import type { Database } from 'node-sqlite3-wasm';
import {
  beginTwoFactorEnrolment,
  beginTwoFactorReset,
  CatalogException,
  cancelTwoFactorReset,
  confirmTwoFactor,
  createBackupCodes,
  disableTwoFactor,
  redeemBackupCode,
  type TwoFactorAttempt,
  type TwoFactorResult,
  type TwoFactorState,
  twoFactorStatus,
  verifyTwoFactor,
} from 'tumbler-authenticator/otp';
import { addUser, findUser, readState, type User, updateState } from './database.ts';
import { accountPage, backupCodesPage, setupPage, signInPage } from './pages.ts';
import { hashPassword, isPassword } from './passwords.ts';

export interface Service {
  database: Database;
  key: string;
  passwordCost: number;
  /** Unix seconds. */
  now(): number;
}

export interface Reply {
  status: number;
  html?: string;
  retryAfter?: number;
  /** Who is signed in from now on, if that changes. */
  user?: User | null;
}

type Outcome = {
  state: TwoFactorState;
  html?: string;
  error?: CatalogException;
  retryAfter?: number;
};
type Action = (attempt: TwoFactorAttempt & { issuer: string; name: string }) => Promise<Outcome>;

/** Backup codes have ten characters, and the authenticator's have six digits. */
const checkCode = (attempt: TwoFactorAttempt): Promise<TwoFactorResult> =>
  attempt.code.replace(/\s/g, '').length < 10
    ? verifyTwoFactor(attempt)
    : redeemBackupCode(attempt);

/** Asks for a code first, or a stolen session would be enough to replace the second factor. */
const guarded =
  (action: Action): Action =>
  async (attempt) => {
    const result = await checkCode(attempt);
    return result.ok ? action({ ...attempt, state: result.state }) : result;
  };

const offering =
  (begin: typeof beginTwoFactorEnrolment): Action =>
  async (attempt) => {
    const setup = await begin(attempt);
    return { state: setup.state, html: setupPage(setup) };
  };

const showingBackupCodes: Action = async (attempt) => {
  const { state, codes } = await createBackupCodes(attempt);
  return { state, html: backupCodesPage(codes) };
};

export const ACTIONS = new Map<string, Action>([
  ['/enable', offering(beginTwoFactorEnrolment)],
  ['/confirm', confirmTwoFactor],
  ['/reset', guarded(offering(beginTwoFactorReset))],
  ['/cancel-reset', cancelTwoFactorReset],
  ['/backup-codes', guarded(showingBackupCodes)],
  ['/disable', guarded(disableTwoFactor)],
]);

/** Runs an action and stores its state. A call that does not fit the state counts as refused. */
async function run(
  { database, key, now }: Service,
  { id: userId, name }: User,
  action: Action,
  code: string,
): Promise<Omit<Outcome, 'state'>> {
  try {
    return await updateState(database, userId, (state) =>
      action({ key, userId, state, code, time: now(), issuer: 'Example', name }),
    );
  } catch (error) {
    if (error instanceof CatalogException && error.status === 409) return { error };
    throw error;
  }
}

export async function showAccount(service: Service, user: User, problem?: string): Promise<string> {
  const { database, key, now } = service;
  const state = readState(database, user.id);
  const status = await twoFactorStatus({ key, userId: user.id, state, time: now() });
  return accountPage(user.name, status, problem);
}

export async function act(
  service: Service,
  user: User,
  action: Action,
  code: string,
): Promise<Reply> {
  const { html, error, retryAfter } = await run(service, user, action, code);
  if (!error) return { status: html ? 200 : 303, html };
  return {
    status: error.status,
    html: await showAccount(service, user, error.message),
    retryAfter,
  };
}

export async function signUp(service: Service, name: string, password: string): Promise<Reply> {
  if (name === '' || name.length > 64 || password.length < 8) {
    const problem = 'Choose a name of up to 64 characters, and a password of at least 8.';
    return { status: 400, html: signInPage(problem, name) };
  }
  const passwordHash = await hashPassword(password, service.passwordCost);
  const user = { id: randomUUID(), name, passwordHash };
  if (addUser(service.database, user)) return { status: 303, user };
  return { status: 409, html: signInPage('This name is taken. Choose another.', name) };
}

export async function signIn(
  service: Service,
  name: string,
  password: string,
  code: string,
): Promise<Reply> {
  const refuse = (problem: string): Reply => ({ status: 401, html: signInPage(problem, name) });
  const user = findUser(service.database, name);
  // The password comes first, or anyone could lock a user out with wrong codes.
  if (!user || !(await isPassword(password, user.passwordHash)))
    return refuse('The name or the password is not right. Check both and try again.');

  // Not the state's own `enabled`: opening the state proves that nobody changed it.
  const state = readState(service.database, user.id);
  const { enabled } = await twoFactorStatus({ key: service.key, userId: user.id, state });
  if (!enabled) return { status: 303, user };
  if (code === '') return refuse('Two-factor is on. Enter a code from your authenticator too.');
  const { error, retryAfter } = await run(service, user, checkCode, code);
  return error
    ? { ...refuse(error.message), status: error.status, retryAfter }
    : { status: 303, user };
}
