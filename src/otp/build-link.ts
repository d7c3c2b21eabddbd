import { encodeBase32 } from './base32.ts';
import { keyTextOf } from './key-text.ts';
import { tidyLabel } from './link-parts.ts';
import { normaliseDraft, type OtpSettings, type OtpType, type SettingsInput } from './settings.ts';
import { toolkitErrors } from './toolkit-errors.ts';

export type LinkOptions = SettingsInput & { issuer?: string; name?: string };

type Parameters = Record<string, string | number | undefined>;

const LINK_STARTS: Readonly<Record<OtpType, string>> = {
  totp: 'otpauth://totp/',
  hotp: 'otpauth://hotp/',
  steam: 'otpauth://steam/',
  motp: 'motp://',
  yandex: 'otpauth://yaotp/',
};

/** Also escapes the signs that `encodeURIComponent` leaves, which end a link in HTML or Markdown. */
const escapeText = (text: string): string =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );

function checkLabel(text: string | undefined): string {
  if (typeof (text ?? '') !== 'string') throw toolkitErrors.invalid_label();
  return tidyLabel(text ?? '');
}

function codeParameters(settings: OtpSettings, issuer: string): Parameters {
  const { type, algorithm, digits, period, counter, pin } = settings;
  if (type === 'motp') return { pin };
  return {
    algorithm: algorithm.replace('-', ''),
    digits,
    ...(type === 'hotp' ? { counter } : { period }),
    pin: pin && encodeBase32(new TextEncoder().encode(pin)),
    // Without it, this issuer alone would make the link a Steam one.
    encoder: type === 'totp' && issuer.toLowerCase() === 'steam' ? 'decimal' : undefined,
  };
}

/** The link that sets up an account in an authenticator. Pass plain text: all escaping is done here. */
export function buildOtpauthLink(options: LinkOptions): string {
  const settings = normaliseDraft(options);
  const issuer = checkLabel(options.issuer);
  const name = checkLabel(options.name);
  // An empty issuer keeps a colon in the name from being read as the separator.
  const prefix = issuer || name.includes(':') ? `${escapeText(issuer)}:` : '';
  // Some parsers refuse a standard link with an empty label. A space reads back as no name.
  const blank = settings.type === 'totp' || settings.type === 'hotp' ? '%20' : '';
  const label = prefix + escapeText(name) || blank;
  const parameters = { secret: keyTextOf(settings), issuer, ...codeParameters(settings, issuer) };
  const query = Object.entries(parameters)
    .filter(([, value]) => value !== undefined && value !== '')
    .map(([parameter, value]) => `${parameter}=${escapeText(String(value))}`)
    .join('&');
  return `${LINK_STARTS[settings.type]}${label}?${query}`;
}
