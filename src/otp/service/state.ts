import {
  type Bytes,
  decodeBase64,
  decodeUtf8,
  encodeBase64,
  encodeUtf8,
} from '../../crypto/bytes.ts';
import { randomBytes } from '../../crypto/random.ts';
import { seal, unseal } from '../../crypto/seal.ts';
import type { OtpSettings } from '../settings.ts';
import { phaseErrors, serviceErrors } from './errors.ts';
import { decodeServiceKeys, deriveRecordKey } from './keys.ts';

const VERSION = 1;
const SALT_LENGTH = 16;

/** Plain JSON, one for each user. Changing any field makes it fail to open. */
export interface TwoFactorState {
  readonly version: number;
  /** Grows with every change: compare it when storing. */
  readonly revision: number;
  /** Whether signing in needs a code. */
  readonly enabled: boolean;
  readonly salt: string;
  readonly sealed: string;
}

export interface TwoFactorUser {
  /** From `generateServiceKey`. Of several, the first seals and any opens. */
  key: string | readonly string[];
  /** An id that never changes, so not an email address. */
  userId: string;
  /** What was last stored for this user, if anything. */
  state: TwoFactorState | null;
}

type CodeSettings = Pick<OtpSettings, 'secret' | 'algorithm' | 'digits' | 'period'>;

/** What a state seals. The first release reads it too, and keeps the members it does not know. */
export interface Contents {
  /**
   * `custom` holds an adopted secret whose settings are not the default ones. `secret` is then
   * empty, so that the first release throws where it would otherwise test for the wrong codes.
   */
  active?: { secret: string; lastStep: number; custom?: CodeSettings };
  pendingSecret?: string;
  /** When a reset began. It names its secret, as the first release replaces that and keeps this. */
  reset?: { secret: string; since: number };
  backup?: { key: string; hashes: string[] };
  /** Codes refused since the last accepted one, and the Unix second until which none is tested. */
  throttle?: { failures: number; until: number };
}

export type EnabledContents = Contents & Required<Pick<Contents, 'active'>>;

function boundTo(userId: string, clear: Omit<TwoFactorState, 'salt' | 'sealed'>): string {
  return JSON.stringify([clear.version, userId, clear.revision, clear.enabled]);
}

function decodeState(state: TwoFactorState): { salt: Bytes; sealed: Bytes } {
  if (state.version > VERSION) throw serviceErrors.unsupported_version();
  if (state.version !== VERSION) throw serviceErrors.invalid_state();
  try {
    return { salt: decodeBase64(state.salt), sealed: decodeBase64(state.sealed) };
  } catch {
    throw serviceErrors.invalid_state();
  }
}

export async function openState({ key, userId, state }: TwoFactorUser): Promise<Contents> {
  const serviceKeys = decodeServiceKeys(key);
  if (typeof userId !== 'string' || userId === '') throw serviceErrors.invalid_user_id();
  // Not `undefined` too: a misspelt column must not switch the second factor off.
  if (state === null) return {};
  if (state === undefined) throw serviceErrors.invalid_state();
  const { salt, sealed } = decodeState(state);
  for (const serviceKey of serviceKeys) {
    const recordKey = await deriveRecordKey(serviceKey, salt);
    const plaintext = await unseal(recordKey, sealed, boundTo(userId, state));
    if (plaintext) return JSON.parse(decodeUtf8(plaintext));
  }
  throw serviceErrors.unseal_failed();
}

export async function openEnabledState(user: TwoFactorUser): Promise<EnabledContents> {
  const { active, ...rest } = await openState(user);
  if (!active) throw phaseErrors.not_enabled();
  return { ...rest, active };
}

/** The state that follows the user's. Its salt is new, so no AES key seals twice. */
export async function nextState(user: TwoFactorUser, contents: Contents): Promise<TwoFactorState> {
  const revision = (user.state?.revision ?? 0) + 1;
  const clear = { version: VERSION, revision, enabled: contents.active !== undefined };
  const salt = randomBytes(SALT_LENGTH);
  const recordKey = await deriveRecordKey(decodeServiceKeys(user.key)[0], salt);
  const plaintext = encodeUtf8(JSON.stringify(contents));
  const sealed = await seal(recordKey, plaintext, boundTo(user.userId, clear));
  return { ...clear, salt: encodeBase64(salt), sealed: encodeBase64(sealed) };
}

/** Seals the state under the first key, so that the others can be retired. */
export async function resealTwoFactor(user: TwoFactorUser): Promise<{ state: TwoFactorState }> {
  return { state: await nextState(user, await openState(user)) };
}
