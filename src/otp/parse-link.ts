import { encodeBase32 } from './base32.ts';
import { otpErrors } from './errors.ts';
import { linkErrors } from './link-errors.ts';
import { type LinkParts, splitLink } from './link-parts.ts';
import {
  ALGORITHMS,
  type Algorithm,
  normaliseSettings,
  OTP_TYPES,
  type OtpAccount,
  secretBytes,
} from './settings.ts';

type Label = Pick<OtpAccount, 'issuer' | 'name'>;

const UNSUPPORTED_KINDS = new Map([
  ['steam', 'Steam'],
  ['motp', 'mOTP'],
  ['yaotp', 'Yandex'],
]);

function refuseUnsupported(marker: string): void {
  const kind = UNSUPPORTED_KINDS.get(marker.toLowerCase());
  if (kind) throw linkErrors.unsupported_type({ kind });
}

/** A parameter that changes the code: it may be repeated, but only with the same meaning. */
function readParameter<Value>(
  { parameters }: LinkParts,
  name: string,
  parse: (text: string) => Value,
): Value | undefined {
  const values = new Set(parameters.get(name)?.filter(Boolean).map(parse));
  if (values.size > 1) throw linkErrors.conflicting_parameter({ parameter: name });
  return [...values][0];
}

/** Anything but plain digits becomes NaN, which the settings then refuse by name. */
const parseNumber = (text: string): number => (/^\d+$/.test(text) ? Number(text) : Number.NaN);

function parseAlgorithm(text: string): Algorithm {
  const size = /^(?:algorithm\.)?(?:hmac[-_ ]?)?sha[-_ ]?(\d+)$/i.exec(text)?.[1];
  const algorithm = ALGORITHMS.find((known) => known === `SHA-${size}`);
  if (!algorithm) throw otpErrors.invalid_algorithm();
  return algorithm;
}

function parseSecret(text: string): string {
  // Words after a link would pass for more base32; a spaced key has short groups only.
  if (/^\S{10,}\s+[^\s=]/.test(text)) throw linkErrors.extra_text();
  // Some exports write hex. It is read so only where it cannot be base32.
  if (/^(?:[0-9a-f]{2}){10,}$/i.test(text) && /[0189]/.test(text)) {
    const pairs = text.match(/../g) ?? [];
    return encodeBase32(Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16)));
  }
  return encodeBase32(secretBytes(text));
}

const tidy = (text: string): string => text.replace(/\p{Cc}+/gu, ' ').trim();

function readLabel(parts: LinkParts): Label {
  const label = tidy(parts.label);
  const issuer = tidy(parts.parameters.get('issuer')?.find(Boolean) ?? '');
  const colon = label.startsWith(`${issuer}:`) ? issuer.length : label.indexOf(':');
  const prefix = label.slice(0, Math.max(colon, 0)).trim();
  // An unescaped "&" cuts the parameter short, but not the label.
  const cutShort = prefix.startsWith(issuer) && /^\s*&/.test(prefix.slice(issuer.length));
  return { issuer: issuer && !cutShort ? issuer : prefix, name: label.slice(colon + 1).trim() };
}

/** Reads an otpauth link. It forgives spelling, but never guesses at what changes the code. */
export function parseOtpauthLink(link: string): OtpAccount {
  const text = link.trim();
  refuseUnsupported(/^(\w+):\/\//.exec(text)?.[1] ?? '');
  const parts = splitLink(text);
  refuseUnsupported(parts.type);
  const type = OTP_TYPES.find((known) => known === parts.type);
  if (!type) throw linkErrors.unknown_type();

  const label = readLabel(parts);
  const encoder = readParameter(parts, 'encoder', (value) => value.toLowerCase());
  // Steam's own links look like TOTP in all but the issuer.
  const steamIssuer = type === 'totp' && label.issuer.toLowerCase() === 'steam';
  refuseUnsupported(steamIssuer || parts.parameters.has('steam') ? 'steam' : (encoder ?? ''));
  if (encoder) throw linkErrors.unknown_type();

  const secret = readParameter(parts, 'secret', parseSecret);
  if (!secret) throw linkErrors.missing_secret();
  const settings = normaliseSettings({
    type,
    secret,
    algorithm: readParameter(parts, 'algorithm', parseAlgorithm),
    digits: readParameter(parts, 'digits', parseNumber),
    period: type === 'totp' ? readParameter(parts, 'period', parseNumber) : undefined,
    counter: type === 'hotp' ? readParameter(parts, 'counter', parseNumber) : undefined,
  });
  return { ...settings, ...label };
}
