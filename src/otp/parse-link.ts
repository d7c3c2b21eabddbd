import { decodeBase64, decodeHex, encodeHex } from '../crypto/bytes.ts';
import { decodeBase32, encodeBase32 } from './base32.ts';
import { otpErrors } from './errors.ts';
import { secretFromKeyText } from './key-text.ts';
import { linkErrors } from './link-errors.ts';
import { decodePercent, type LinkParts, splitLink, tidyLabel } from './link-parts.ts';
import {
  ALGORITHMS,
  type Algorithm,
  canonicalSecret,
  normaliseDraft,
  type OtpAccount,
  type OtpSettings,
  type OtpType,
  secretBytes,
  usesPin,
} from './settings.ts';
import { typeErrors } from './type-errors.ts';

type Label = Pick<OtpAccount, 'issuer' | 'name'>;

const LINK_TYPES: Readonly<Record<string, OtpType>> = {
  totp: 'totp',
  hotp: 'hotp',
  steam: 'steam',
  motp: 'motp',
  'motp:': 'motp',
  yaotp: 'yandex',
  yandex: 'yandex',
};

/** A parameter that changes the code: it may be repeated, but only with the same meaning. */
function readParameter<Value>(
  { parameters }: LinkParts,
  name: string,
  parse: (text: string) => Value,
): Value | undefined {
  const values = parameters.get(name)?.filter(Boolean).map(parse);
  if (values?.some((value) => !Object.is(value, values[0])))
    throw linkErrors.conflicting_parameter({ parameter: name });
  return values?.[0];
}

/** Anything but plain digits becomes NaN, which the settings then refuse by name. */
const parseNumber = (text: string): number => (/^\d+$/.test(text) ? Number(text) : Number.NaN);

export function parseAlgorithm(text: string): Algorithm {
  const size = /^(?:algorithm\.)?(?:hmac[-_ ]?)?sha[-_ ]?(\d+)$/i.exec(text)?.[1];
  const algorithm = ALGORITHMS.find((known) => known === `SHA-${size}`);
  if (!algorithm) throw otpErrors.invalid_algorithm();
  return algorithm;
}

function refuseExtraText(key: string): void {
  // Words after a link would pass for more of the key; a spaced key has short groups only.
  if (/^\S{10,}\s+[^\s=]|[\r\n]/.test(key)) throw linkErrors.extra_text();
}

function parseSecret(text: string): string {
  // Some exports write hex. It is read so only where it cannot be base32.
  if (/^(?:[0-9a-f]{2}){10,}$/i.test(text) && /[0189]/.test(text))
    return encodeBase32(decodeHex(text));
  return canonicalSecret('totp', text);
}

/** Steam's own files hold its 20 bytes in base64, and some apps pass that on. */
function parseSteamSecret(text: string): string {
  const isBase64 = /^[a-z\d+/]{27}=?$/i.test(text) && !/^(?:[A-Z2-7]+|[a-z2-7]+)=?$/.test(text);
  return isBase64 ? encodeBase32(decodeBase64(text)) : parseSecret(text);
}

const parseMotpKey = (text: string): string => secretFromKeyText('motp', text);
const asText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** In an otpauth link, the hex key comes as it is, or as base32 of its text or of its bytes. */
function parseWrappedMotpKey(text: string): string {
  if (/^[\da-f]+$/i.test(text)) return parseMotpKey(text);
  const bytes = secretBytes(text);
  return parseMotpKey(/^[\da-f]+$/i.test(asText(bytes)) ? asText(bytes) : encodeHex(bytes));
}

/** Aegis writes a PIN as base32 of its digits, which always starts with a letter. */
function parsePin(text: string): string {
  if (/^\d+$/.test(text)) return text;
  if (!/^[a-z2-7]{2,}=*$/i.test(text)) throw typeErrors.invalid_pin();
  return asText(decodeBase32(text));
}

function readLabel(parts: LinkParts): Label {
  const label = tidyLabel(parts.label);
  const issuer = tidyLabel(parts.parameters.get('issuer')?.find(Boolean) ?? '');
  const colon = label.startsWith(`${issuer}:`) ? issuer.length : label.indexOf(':');
  const prefix = label.slice(0, Math.max(colon, 0)).trim();
  // An unescaped "&" cuts the parameter short, but not the label.
  const cutShort = prefix.startsWith(issuer) && /^\s*&/.test(prefix.slice(issuer.length));
  return { issuer: issuer && !cutShort ? issuer : prefix, name: label.slice(colon + 1).trim() };
}

function readType(parts: LinkParts, issuer: string): OtpType {
  const type = Object.hasOwn(LINK_TYPES, parts.type) ? LINK_TYPES[parts.type] : undefined;
  if (!type) throw linkErrors.unknown_type();
  const encoder =
    readParameter(parts, 'encoder', (value) => value.toLowerCase()) ??
    (parts.parameters.has('steam') ? 'steam' : undefined);
  if (encoder === 'steam' && (type === 'totp' || type === 'steam')) return 'steam';
  if (encoder === 'decimal' && type === 'totp') return type;
  if (encoder) throw linkErrors.unknown_type();
  // Steam's own links look like TOTP in all but the issuer.
  return type === 'totp' && issuer.toLowerCase() === 'steam' ? 'steam' : type;
}

function readSecret(parts: LinkParts, type: OtpType): string {
  let parse = type === 'steam' ? parseSteamSecret : parseSecret;
  if (type === 'motp') parse = parts.type === 'motp:' ? parseMotpKey : parseWrappedMotpKey;
  const secret = readParameter(parts, 'secret', (text) => {
    refuseExtraText(text);
    return parse(text);
  });
  if (!secret) throw linkErrors.missing_secret();
  return secret;
}

/** Only what the type uses is read, so nothing else can get a link refused. */
function readOptions(parts: LinkParts, type: OtpType): Partial<OtpSettings> {
  if (usesPin(type)) return { pin: readParameter(parts, 'pin', parsePin) };
  if (type === 'steam') return {};
  const moving = type === 'hotp' ? 'counter' : 'period';
  return {
    algorithm: readParameter(parts, 'algorithm', parseAlgorithm),
    digits: readParameter(parts, 'digits', parseNumber),
    [moving]: readParameter(parts, moving, parseNumber),
  };
}

/** `steam://KEY` has neither label nor parameters. */
function splitSteamLink(link: string): LinkParts | undefined {
  const key = /^steam:\/\/(.*)$/is.exec(link)?.[1];
  if (key === undefined) return undefined;
  return {
    type: 'steam',
    label: 'Steam:',
    parameters: new Map([['secret', [decodePercent(key)]]]),
  };
}

/**
 * Reads an otpauth, Steam or mOTP link. It forgives spelling, but never guesses at what changes
 * the code. A link without its PIN gives an account without one: see `needsPin`.
 */
export function parseOtpauthLink(link: string): OtpAccount {
  if (typeof link !== 'string') throw linkErrors.not_otpauth();
  const parts = splitSteamLink(link.trim()) ?? splitLink(link.trim());
  const label = readLabel(parts);
  const type = readType(parts, label.issuer);
  const secret = readSecret(parts, type);
  return { ...normaliseDraft({ type, secret, ...readOptions(parts, type) }), ...label };
}
