import { refuseOtherType } from '../hotp.ts';
import { DEFAULT_SETTINGS, normaliseSettings } from '../settings.ts';
import type { TOTPOptions } from '../totp.ts';
import { phaseErrors } from './errors.ts';
import { nextState, openState, type TwoFactorState, type TwoFactorUser } from './state.ts';

/** Turns two-factor on with a secret that the user's authenticator already has. */
export async function adoptTwoFactorSecret(
  options: TwoFactorUser & Pick<TOTPOptions, 'secret' | 'algorithm' | 'digits' | 'period'>,
): Promise<{ state: TwoFactorState }> {
  refuseOtherType(options, 'totp');
  const { secret, algorithm, digits, period } = normaliseSettings(options);
  const contents = await openState(options);
  if (contents.active) throw phaseErrors.already_enabled();
  const isDefault =
    algorithm === DEFAULT_SETTINGS.algorithm &&
    digits === DEFAULT_SETTINGS.digits &&
    period === DEFAULT_SETTINGS.period;
  const held = isDefault
    ? { secret }
    : { secret: '', custom: { secret, algorithm, digits, period } };
  const active = { ...held, lastStep: -1 };
  return { state: await nextState(options, { ...contents, pendingSecret: undefined, active }) };
}
