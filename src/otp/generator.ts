import { createHotpGenerator } from './hotp.ts';
import { normaliseSettings, type OtpSettings } from './settings.ts';

export { timeStep } from './totp.ts';

/** Makes an account's codes from one imported key. `step` is the time step or the counter. */
export function createCodeGenerator(settings: OtpSettings): (step: number) => Promise<string> {
  return createHotpGenerator(normaliseSettings(settings));
}
