import { CatalogException } from '../../i18n/exception.ts';
import { splitLink } from '../../otp/link-parts.ts';
import { parseOtpauthLink } from '../../otp/parse-link.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../file-errors.ts';
import { explainForeignLink } from '../foreign-links.ts';
import { asObject, parseJson } from '../json.ts';
import { withLabelsUnescaped } from '../label-escapes.ts';
import { LIMITS } from '../limits.ts';
import { LINK_START, unescapeWholeLink } from '../link-start.ts';
import type { Reader } from '../reader.ts';
import type { ReadResult } from '../result.ts';
import { isUnmistakableKey } from '../setup-key.ts';
import { textErrors } from '../text-errors.ts';
import { isGoogleLink, readGoogleLink } from './google.ts';

/** Above any link with an embedded icon. */
const LONGEST_LINK = 200_000;
const TRAILERS = new Set([...' \t,;"\'>”»\0\u00a0\u200b\u200e\u200f\ufeff\x1a']);

function withoutTrailers(text: string): string {
  let end = text.length;
  while (TRAILERS.has(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** The links on a line; or the line itself when it may be an account that must not vanish unsaid. */
function itemsOn(rawLine: string): string[] {
  const line = unescapeWholeLink(rawLine.trim());
  if (line.startsWith('#')) return [];
  const starts: number[] = [];
  for (const { index } of line.matchAll(LINK_START)) {
    if (starts.push(index) > LIMITS.entries) break;
  }
  if (starts.length > 0)
    return starts.map((start, at) => withoutTrailers(line.slice(start, starts[at + 1])));
  return /secret=|:\/\//i.test(line) ||
    isUnmistakableKey(line.slice(0, 200).replace(/[ -]/g, '').toUpperCase())
    ? [line]
    : [];
}

function parametersOf(link: string): Map<string, string[]> {
  return /^steam:/i.test(link) ? new Map() : splitLink(link).parameters;
}

/** One link as an entry, with what Ente's `codeDisplay` adds to it. */
export function readLinkEntry(link: string): LooseEntry {
  if (link.length > LONGEST_LINK) throw fileErrors.bad_entry();
  if (link.search(LINK_START) !== 0) throw explainForeignLink(link) ?? textErrors.not_a_link();
  const account = parseOtpauthLink(withLabelsUnescaped(link));
  const display = /codeDisplay=/i.test(link)
    ? parametersOf(link).get('codedisplay')?.[0]
    : undefined;
  const { note, tags, pinned, trashed } = asObject(parseJson(display ?? ''));
  return { ...account, note, tags, pinned, trashed };
}

function labelsOf(link: string): string[] {
  try {
    // In a mangled link the label may have swallowed the secret.
    return [
      splitLink(link.slice(0, LONGEST_LINK)).label.replace(/[?&]?secret\b.*|[A-Z2-7]{16,}.*/s, ''),
    ];
  } catch {
    return [];
  }
}

function readGooglePart(link: string): ReadResult {
  try {
    if (link.length > LONGEST_LINK) throw fileErrors.bad_entry();
    return readGoogleLink(link);
  } catch (reason) {
    if (!(reason instanceof CatalogException)) throw reason;
    return { format: '', accounts: [], skipped: [{ label: 'Google Authenticator', reason }] };
  }
}

/** Reads links of every kind, however they are separated. Titles and comments are passed over. */
export function readLinkList(text: string, format: string): ReadResult {
  const tooMany = (): Error => fileErrors.too_many_entries({ limit: LIMITS.entries });
  const items: string[] = [];
  let lines = 0;
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    for (const item of itemsOn(line)) items.push(item);
    if (items.length > LIMITS.entries || ++lines > 10 * LIMITS.entries) throw tooMany();
  }
  const result = readEntries(
    format,
    items.filter((item) => !isGoogleLink(item)),
    { read: readLinkEntry, labels: labelsOf },
  );
  for (const link of items.filter(isGoogleLink)) {
    const { accounts, skipped, parts } = readGooglePart(link);
    result.accounts = result.accounts.concat(accounts);
    result.skipped = result.skipped.concat(skipped);
    if (parts) result.parts = [...(result.parts ?? []), ...parts];
    if (result.accounts.length + result.skipped.length > LIMITS.entries) throw tooMany();
  }
  return result;
}

export function linkListFormat(text: string): string {
  if (/^\W*otpauth-migration:/im.test(text)) return 'google-migration';
  return /codeDisplay=/.test(text) ? 'ente-plain' : 'otpauth-uri-list';
}

export const linksReader: Reader = {
  app: 'otpauth',
  // JSON that no reader knows, or that is cut short, would lose accounts if it were combed for links.
  recognises: ({ text }) =>
    text !== undefined &&
    !/^\s*(?:\{|\[\s*[{["])/.test(text) &&
    unescapeWholeLink(text).search(LINK_START) >= 0,
  read: ({ text = '' }) => readLinkList(text, linkListFormat(text)),
};
