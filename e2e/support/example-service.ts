import { createServer, type IncomingMessage, type Server } from 'node:http';
import { json } from 'node:stream/consumers';
import { CatalogException, resolveMessage } from 'tumbler-authenticator/i18n';
import {
  beginTwoFactorEnrolment,
  beginTwoFactorReset,
  confirmTwoFactor,
  createBackupCodes,
  disableTwoFactor,
  redeemBackupCode,
  type TwoFactorAttempt,
  type TwoFactorState,
  verifyTwoFactor,
} from 'tumbler-authenticator/otp';
import { Store, update } from './example-store.ts';

type Outcome = { state: TwoFactorState; error?: CatalogException; retryAfter?: number };
type Action = (attempt: TwoFactorAttempt) => Promise<Outcome>;
type Reply = { status: number; body?: object; retryAfter?: number };

const label = (userId: string): { issuer: string; name: string } => ({
  issuer: 'Example',
  name: userId,
});

/** Asks for a code first, from the authenticator or the backup list. */
const guarded =
  (action: Action): Action =>
  async (attempt) => {
    const fromApp = /^\s*(\d\s*){6}$/.test(attempt.code);
    const result = await (fromApp ? verifyTwoFactor : redeemBackupCode)(attempt);
    return result.ok ? action({ ...attempt, state: result.state }) : result;
  };

const ACTIONS = new Map<string | undefined, Action>([
  ['/enrol', (user) => beginTwoFactorEnrolment({ ...user, ...label(user.userId) })],
  ['/confirm', confirmTwoFactor],
  ['/verify', verifyTwoFactor],
  ['/redeem', redeemBackupCode],
  ['/backup-codes', guarded(createBackupCodes)],
  ['/reset', guarded((user) => beginTwoFactorReset({ ...user, ...label(user.userId) }))],
  ['/disable', guarded(disableTwoFactor)],
]);

function refusal(error: unknown): Reply {
  if (!(error instanceof CatalogException)) return { status: 500 };
  return { status: error.status, body: { key: error.key, message: resolveMessage(error) } };
}

/** Answers `POST /action` with the JSON body `{userId, code}`. */
export function createExampleService(key: string, now = (): number => Date.now() / 1000): Server {
  const store = new Store();

  async function answer(request: IncomingMessage): Promise<Reply> {
    const action = ACTIONS.get(request.url);
    if (!action || request.method !== 'POST') return { status: 404 };
    // A real service takes the user from its session, once the password is checked.
    const { userId, code } = Object(await json(request).catch(() => null));
    if (typeof userId !== 'string' || userId === '') return { status: 400 };

    const outcome = await update(store, userId, (state) =>
      action({ key, userId, state, code, time: now() }),
    );
    const { state: _stored, error, retryAfter, ...body } = outcome;
    return error ? { ...refusal(error), retryAfter } : { status: 200, body };
  }

  return createServer(async (request, response) => {
    const { status, body = {}, retryAfter } = await answer(request).catch(refusal);
    if (retryAfter) response.setHeader('Retry-After', retryAfter);
    response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
    response.end(JSON.stringify(body));
  });
}
