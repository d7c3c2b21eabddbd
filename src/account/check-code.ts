import { createCodeGenerator, timeStep } from '../otp/generator.ts';
import type { OtpSettings } from '../otp/settings.ts';

/**
 * How many steps from the present one, or from the next unused counter, the account gives `code`:
 * negative for the past, `undefined` when not within `window`. Spends no counter.
 */
export async function findCodeOffset(
  account: OtpSettings,
  code: string,
  unixSeconds: number,
  window: number,
): Promise<number | undefined> {
  const generate = createCodeGenerator(account);
  const present = account.type === 'hotp' ? account.counter : timeStep(unixSeconds, account.period);
  for (let distance = 0; distance <= window; distance++) {
    for (const step of new Set([present - distance, present + distance])) {
      if (step < 0 || !Number.isSafeInteger(step)) continue;
      if ((await generate(step)).toLowerCase() === code.toLowerCase()) return step - present;
    }
  }
  return undefined;
}
