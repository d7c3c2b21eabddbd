import type { Bytes } from '../crypto/bytes.ts';
import { hashErrors } from './errors.ts';
import { truncate, truncationOffset } from './hmac.ts';
import { type CodeGenerator, createHotpGenerator } from './hotp.ts';
import {
  checkCounter,
  motpKeyText,
  normaliseSettings,
  type SettingsInput,
  secretBytes,
} from './settings.ts';
import { stepAt, type TOTPOptions } from './totp.ts';
import { createCounterSigner } from './web-signer.ts';

export { timeStep } from './totp.ts';

const STEAM_ALPHABET = '23456789BCDFGHJKMNPQRTVWXY';
const YANDEX_ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** The number's lowest places in base 26, least significant first. */
function spell(value: bigint, alphabet: string, length: number): string[] {
  return Array.from({ length }, (_, place) =>
    alphabet.charAt(Number((value / 26n ** BigInt(place)) % 26n)),
  );
}

async function orHashFailure<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw hashErrors.hmac_failed({}, { cause });
  }
}

function createSteamGenerator(secret: Bytes, length: number): CodeGenerator {
  return createCounterSigner(secret, 'SHA-1', (mac) =>
    spell(BigInt(truncate(mac)), STEAM_ALPHABET, length).join(''),
  );
}

function createMotpGenerator(secret: Bytes, length: number, pin: string): CodeGenerator {
  const key = motpKeyText(secret);
  return async (step) => {
    const { md5Hex } = await orHashFailure(() => import('./md5.ts'));
    return md5Hex(`${checkCounter(step)}${key}${pin}`).slice(0, length);
  };
}

function createYandexGenerator(secret: Bytes, length: number, pin: string): CodeGenerator {
  const material = Uint8Array.of(...new TextEncoder().encode(pin), ...secret);
  function toCode(mac: Uint8Array): string {
    const view = new DataView(mac.buffer, mac.byteOffset, mac.length);
    const value = BigInt.asUintN(63, view.getBigUint64(truncationOffset(mac)));
    return spell(value, YANDEX_ALPHABET, length).reverse().join('');
  }
  let sign: CodeGenerator | undefined;
  return async (step) => {
    if (!sign) {
      const key = new Uint8Array(
        await orHashFailure(() => crypto.subtle.digest('SHA-256', material)),
      );
      // Yandex drops one leading zero byte from the key.
      sign = createCounterSigner(key[0] === 0 ? key.slice(1) : key, 'SHA-256', toCode);
    }
    return sign(step);
  };
}

/** Makes an account's codes from one imported key. `step` is the time step or the counter. */
export function createCodeGenerator(settings: SettingsInput): CodeGenerator {
  const { type, secret, algorithm, digits, pin = '' } = normaliseSettings(settings);
  const bytes = secretBytes(secret);
  if (type === 'steam') return createSteamGenerator(bytes, digits);
  if (type === 'motp') return createMotpGenerator(bytes, digits, pin);
  if (type === 'yandex') return createYandexGenerator(bytes, digits, pin);
  return createHotpGenerator({ secret: bytes, digits, algorithm });
}

/** The code of an account of any type, such as a parsed link: at `time`, or at its counter. */
export async function generateCode(
  account: SettingsInput & Pick<TOTPOptions, 'time' | 'drift'>,
  options: Pick<TOTPOptions, 'time' | 'drift'> = {},
): Promise<string> {
  const settings = normaliseSettings(account);
  const { type, counter, period } = settings;
  const { time = account.time, drift = account.drift } = options;
  return createCodeGenerator(settings)(type === 'hotp' ? counter : stepAt({ time, drift, period }));
}
