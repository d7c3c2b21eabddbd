import { buildOtpauthLink } from '../build-link.ts';
import { qrCodeDataURL, qrCodeSVG } from '../qr.ts';
import { generateSecret } from '../secret.ts';
import { toolkitErrors } from '../toolkit-errors.ts';
import { findTOTPStep } from '../verify.ts';
import { attemptCode, type TwoFactorAttempt, type TwoFactorResult } from './attempt.ts';
import { phaseErrors, refusals } from './errors.ts';
import {
  type Contents,
  nextState,
  openEnabledState,
  openState,
  type TwoFactorState,
  type TwoFactorUser,
} from './state.ts';
import { pendingSecretAt, type Timed, timeOf } from './time.ts';

interface SetupOptions extends TwoFactorUser {
  /** The service's name, as the authenticator shows it. */
  issuer: string;
  /** The user's name, as the authenticator shows it. */
  name: string;
}

/** Store `state`. The rest holds the secret in clear: show it to the user and keep none of it. */
export interface TwoFactorSetup {
  state: TwoFactorState;
  secret: string;
  link: string;
  qrCodeSVG: string;
  qrCodeDataURL: string;
}

async function offerSecret(
  options: SetupOptions,
  contents: Contents,
  since?: number,
): Promise<TwoFactorSetup> {
  // Some authenticators refuse a link without a name.
  if (!options.name) throw toolkitErrors.invalid_label();
  const secret = generateSecret();
  const link = buildOtpauthLink({ secret, issuer: options.issuer, name: options.name });
  const reset = since === undefined ? undefined : { secret, since };
  const state = await nextState(options, { ...contents, pendingSecret: secret, reset });
  return { state, secret, link, qrCodeSVG: qrCodeSVG(link), qrCodeDataURL: qrCodeDataURL(link) };
}

/** Offers a first secret. Two-factor stays off until `confirmTwoFactor` accepts a code. */
export async function beginTwoFactorEnrolment(options: SetupOptions): Promise<TwoFactorSetup> {
  const contents = await openState(options);
  if (contents.active) throw phaseErrors.already_enabled();
  return offerSecret(options, contents);
}

/** Offers a secret for a new device, for an hour. The old one works until the new one is confirmed. */
export async function beginTwoFactorReset(options: SetupOptions & Timed): Promise<TwoFactorSetup> {
  return offerSecret(options, await openEnabledState(options), timeOf(options));
}

/** Makes the offered secret the only one, given one of its codes, which is then spent. */
export async function confirmTwoFactor(attempt: TwoFactorAttempt): Promise<TwoFactorResult> {
  const contents = await openState(attempt);
  const secret = pendingSecretAt(contents, timeOf(attempt));
  if (!secret) throw phaseErrors.nothing_pending();
  return attemptCode(attempt, contents, async (otp, time) => {
    const lastStep = await findTOTPStep({ secret, otp, time });
    if (lastStep === null) return refusals.invalid_code();
    return { ...contents, pendingSecret: undefined, active: { secret, lastStep } };
  });
}

/** Withdraws the secret offered by a reset, if there is one. */
export async function cancelTwoFactorReset(
  user: TwoFactorUser,
): Promise<{ state: TwoFactorState }> {
  const contents = await openEnabledState(user);
  return {
    state: await nextState(user, { ...contents, pendingSecret: undefined, reset: undefined }),
  };
}

/** Forgets secrets, backup codes and failures. The revision goes on, so no stale write fits. */
export async function disableTwoFactor(user: TwoFactorUser): Promise<{ state: TwoFactorState }> {
  await openState(user);
  return { state: await nextState(user, {}) };
}
