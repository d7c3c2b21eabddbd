import { linkErrors } from './link-errors.ts';

export interface LinkParts {
  /** In lower case; `motp:` for a link in mOTP's own scheme. */
  type: string;
  label: string;
  /** Every decoded value of each lower-cased name, in order. */
  parameters: Map<string, string[]>;
}

/** A label as it is kept: on one line, trimmed, and without half a character. */
export const tidyLabel = (text: string): string =>
  text
    .replace(/\p{Cc}+/gu, ' ')
    .replace(/\p{Cs}/gu, '\ufffd')
    .trim();

/** Decodes once, and leaves alone a `%` that starts no valid escape. */
export function decodePercent(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function splitQuery(query: string): Map<string, string[]> {
  const parameters = new Map<string, string[]>();
  // A link copied from HTML or JSON source has its separators escaped.
  for (const pair of query.split(/&(?:amp;|#0*38;|#x26;)*|\\u0026/i)) {
    const [rawName = '', ...rest] = pair.split('=');
    const name = decodePercent(rawName).trim().toLowerCase();
    const values = parameters.get(name) ?? [];
    values.push(decodePercent(rest.join('=').replaceAll('+', ' ')).trim());
    parameters.set(name, values);
  }
  return parameters;
}

/** Splits by hand: real links hold a raw `#`, `?` or `%`, where `URL` would lose the secret. */
export function splitLink(link: string): LinkParts {
  const [, type, rest] =
    /^(?:apple-)?otpauth:\/\/([^/?:]*)\/?(.*)$/is.exec(link) ??
    /^(motp:)\/{1,3}(.*)$/is.exec(link) ??
    [];
  if (type === undefined || rest === undefined) throw linkErrors.not_otpauth();
  if (/[\r\n]/.test(rest)) throw linkErrors.extra_text();
  const queryStart = rest.search(/\?(?:&|[\w-]+[=&])/);
  if (queryStart < 0) throw linkErrors.missing_secret();
  return {
    type: type.toLowerCase(),
    label: decodePercent(rest.slice(0, queryStart)),
    parameters: splitQuery(rest.slice(queryStart + 1)),
  };
}
