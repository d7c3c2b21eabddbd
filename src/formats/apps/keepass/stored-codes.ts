import { decodeBase64, decodeHex, encodeUtf8 } from '../../../crypto/bytes.ts';
import { otpErrors } from '../../../otp/errors.ts';
import { decodePercent } from '../../../otp/link-parts.ts';
import type { LooseEntry } from '../../entries.ts';
import { looksLikeLink } from '../../looks-like-link.ts';
import { readOtpValue } from '../../otp-value.ts';
import { keePassErrors } from './errors.ts';

/** An entry's fields by name. A value that is still encrypted is `undefined`. */
export type Fields = ReadonlyMap<string, string | undefined>;

type Labels = Parameters<typeof readOtpValue>[1];
type Code = Omit<LooseEntry, keyof Labels>;

/** Reads one of an entry's codes, or throws the reason why it cannot be used. */
export type StoredCode = (labels: Labels) => LooseEntry;

/** AuthPass has its own name, and KeePassXC numbers the further codes of an imported entry. */
const OTP_FIELD = /^(?:otp(?:_\d+)?|OTPAuth)$/i;
/** In the order in which KeePass looks for a key. */
const SECRET_ENCODINGS = {
  Secret: 'utf8',
  'Secret-Hex': 'hex',
  'Secret-Base32': 'base32',
  'Secret-Base64': 'base64',
};
const BUILT_IN_SUFFIXES = [
  ...Object.keys(SECRET_ENCODINGS),
  'Length',
  'Period',
  'Algorithm',
  'Counter',
];
const BUILT_IN_TYPES = { 'TimeOtp-': 'totp', 'HmacOtp-': 'hotp' };
const KEEOTP_NAMES = [
  'key',
  'type',
  'encoder',
  'encoding',
  'step',
  'size',
  'counter',
  'otphashmode',
];
/** Whole or in groups of four, so that a sentence in a field called "otp" is no key. */
const BARE_KEY = /^(?:[a-z2-7]{16,}|(?:[a-z2-7]{4}[ -]){3,}[a-z2-7]{1,4})=*$/i;
/** What plug-ins add to a link to change its code, and the link reader would pass over. */
const PLUG_IN_PARAMETER = /[?&](?:encoding=(?!base32)|size=(?!6(?:&|$)))/i;

export const CODE_FIELDS = [
  'otp',
  'TOTP Seed',
  'TOTP Settings',
  ...Object.keys(BUILT_IN_TYPES).flatMap((prefix) =>
    BUILT_IN_SUFFIXES.map((suffix) => prefix + suffix),
  ),
];

const isFilled = (fields: Fields, name: string): boolean =>
  fields.has(name) && fields.get(name)?.trim() !== '';

function textOf(fields: Fields, name: string): string {
  if (fields.has(name) && fields.get(name) === undefined) throw keePassErrors.still_encrypted();
  return fields.get(name) ?? '';
}

function decodeSecret(text: string, encoding: string): LooseEntry['secret'] {
  if (/\{(?:REF|S):/i.test(text)) throw keePassErrors.unknown_setting();
  if (encoding === 'base32') return text;
  if (encoding === 'utf8') return encodeUtf8(text);
  if (encoding !== 'hex' && encoding !== 'base64') throw keePassErrors.unknown_setting();
  try {
    return (encoding === 'hex' ? decodeHex : decodeBase64)(text.replace(/\s/g, ''));
  } catch {
    throw otpErrors.invalid_secret();
  }
}

/** Steam's settings are fixed here, so an entry with others would get other codes than it had. */
function refuseOddSteam(code: Code): Code {
  const settings = [code.period || 30, code.digits || 5, code.algorithm || 'SHA1'].join();
  if (code.type === 'steam' && !/^30,5,SHA-?1$/i.test(settings))
    throw keePassErrors.unknown_setting();
  return code;
}

const isKeeOtp = (text: string): boolean => /(?:^|&)key=/i.test(text);

/** The KeeOtp plug-in's `key=…&size=…&step=…`. It is no URL query: a plus stays a plus. */
function readKeeOtp(text: string): Code {
  const values = new Map<string, string>();
  for (const pair of text.split('&').filter(Boolean)) {
    const [, spelled = '', value = ''] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
    const name = spelled.toLowerCase();
    if (!KEEOTP_NAMES.includes(name) || values.has(name)) throw keePassErrors.unknown_setting();
    values.set(name, name === 'key' ? value : value.trim().toLowerCase());
  }
  const type = values.get('type') || 'totp';
  const encoder = values.get('encoder') || type;
  if (!/^(?:(totp|hotp|steam),\1|totp,steam)$/.test(`${type},${encoder}`))
    throw keePassErrors.unknown_setting();
  const encoding = values.get('encoding') || 'base32';
  const key = values.get('key') ?? '';
  return refuseOddSteam({
    type: encoder,
    secret: decodeSecret(
      encoding === 'utf8' ? key.replaceAll('%3d', '=') : decodePercent(key),
      encoding,
    ),
    algorithm: values.get('otphashmode'),
    digits: values.get('size'),
    period: values.get('step'),
    counter: values.get('counter'),
  });
}

function readOtpField(text: string, labels: Labels): LooseEntry {
  if (!looksLikeLink(text) && isKeeOtp(text)) return { ...labels, ...readKeeOtp(text) };
  const isKnown = looksLikeLink(text) ? !PLUG_IN_PARAMETER.test(text) : BARE_KEY.test(text);
  if (!isKnown) throw keePassErrors.unknown_setting();
  return readOtpValue(text, labels);
}

/** KeePassXC also takes a whole code for the settings. */
const isWholeCode = (text: string): boolean => /^\s*otpauth:/i.test(text) || isKeeOtp(text);

/** The settings are `period;digits`, then perhaps an algorithm, or a server to ask for the time. */
function readSeed(fields: Fields, labels: Labels): LooseEntry {
  const seed = textOf(fields, 'TOTP Seed').trim();
  const settings = textOf(fields, 'TOTP Settings').trim();
  const whole = [settings, seed].find(isWholeCode);
  if (whole) return readOtpField(whole, labels);
  const [period, digits, ...more] = (settings || '30;6').split(';').map((part) => part.trim());
  const [algorithm, ...unknown] = more.filter((part) => !/^(?:$|https?:)/i.test(part));
  if (!period || !digits || unknown.length > 0) throw keePassErrors.unknown_setting();
  const kind = /^s$/i.test(digits) ? { type: 'steam' } : { digits };
  const secret = decodeSecret(seed, 'base32');
  return { ...labels, ...refuseOddSteam({ ...kind, secret, period, algorithm }) };
}

/** KeePass 2's own fields, whose names start with `prefix`. */
function readBuiltIn(fields: Fields, prefix: string): Code {
  const isUnknown = (name: string): boolean =>
    name.startsWith(prefix) && !CODE_FIELDS.includes(name) && isFilled(fields, name);
  const found = Object.entries(SECRET_ENCODINGS).find(([suffix]) =>
    isFilled(fields, prefix + suffix),
  );
  if (!found || [...fields.keys()].some(isUnknown)) throw keePassErrors.unknown_setting();
  const setting = (suffix: string): string => textOf(fields, prefix + suffix).trim();
  // To KeePass, a length or a period of 0 means the usual one.
  const unlessZero = (text: string): string => (text === '0' ? '' : text);
  return {
    secret: decodeSecret(textOf(fields, prefix + found[0]), found[1]),
    algorithm: setting('Algorithm'),
    digits: unlessZero(setting('Length')),
    period: unlessZero(setting('Period')),
    counter: setting('Counter'),
  };
}

/** Every way in which the entry stores a code. A plain login has none. */
export function findCodes(fields: Fields): StoredCode[] {
  const names = [...fields.keys()].filter((name) => isFilled(fields, name));
  const codes = names
    .filter((name) => OTP_FIELD.test(name))
    .map(
      (name): StoredCode =>
        (labels) =>
          readOtpField(textOf(fields, name).trim(), labels),
    );
  if (names.includes('TOTP Seed') || isWholeCode(fields.get('TOTP Settings') ?? ''))
    codes.push((labels) => readSeed(fields, labels));
  for (const [prefix, type] of Object.entries(BUILT_IN_TYPES)) {
    if (names.some((name) => name.startsWith(`${prefix}Secret`)))
      codes.push((labels) => ({ ...labels, type, ...readBuiltIn(fields, prefix) }));
  }
  return codes;
}
