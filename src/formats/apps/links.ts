import { CatalogException } from '../../i18n/exception.ts';
import { splitLink } from '../../otp/link-parts.ts';
import { parseOtpauthLink } from '../../otp/parse-link.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors, textErrors } from '../errors.ts';
import { explainForeignLink } from '../foreign-links.ts';
import { asObject, parseJson } from '../json.ts';
import { withLabelsUnescaped } from '../label-escapes.ts';
import { LIMITS } from '../limits.ts';
import { LINK_START, unescapeWholeLink } from '../link-start.ts';
import type { Reader } from '../reader.ts';
import type { ReadResult } from '../result.ts';
import { isUnmistakableKey } from '../setup-key.ts';
import { isGoogleLink, readGoogleLink } from './google.ts';

/** Above any link with an embedded icon. */
const LONGEST_LINK = 200_000;
const TRAILERS = new Set([...' \t,;"\'>”»\0\u00a0\u200b\u200e\u200f\ufeff\x1a']);

function withoutTrailers(text: string): string {
  let end = text.length;
  while (TRAILERS.has(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

const CELL_ENDS = /[,;\t"]/;
const CONTINUATION = /^(?:[A-Z2-7=]+$|[\w%=]*&\w+=|(?:secret|algorithm|digits|period|counter)=)/;

function cutLink(line: string, start: number, end: number | undefined): string {
  const link = line.slice(start, end);
  // In a row of a table, what follows the link's cell may be anything, a password included.
  const before = line.charAt(start - 1);
  const cellEnd = CELL_ENDS.test(before) ? link.indexOf(before, link.indexOf('?')) : -1;
  const isEntity = link.slice(cellEnd - 4, cellEnd + 1) === '&amp;';
  return withoutTrailers(cellEnd > 0 && !isEntity ? link.slice(0, cellEnd) : link);
}

/** The links on a line; or the line itself when it may be an account that must not vanish unsaid. */
function itemsOn(rawLine: string): string[] {
  const line = unescapeWholeLink(rawLine.trim());
  if (/^#(?!\d)/.test(line)) return [];
  const starts: number[] = [];
  for (const { index } of line.matchAll(LINK_START)) {
    if (starts.push(index) > LIMITS.entries) break;
  }
  if (starts.length > 0) return starts.map((start, at) => cutLink(line, start, starts[at + 1]));
  const words = [line.replace(/[ -]/g, ''), ...line.slice(0, 500).split(/[\s,;:"]+/)];
  const holdsKey = words.some((word) => isUnmistakableKey(word.slice(0, 200).toUpperCase()));
  return holdsKey || /secret=|:\/\//i.test(line) ? [line] : [];
}

function parametersOf(link: string): Map<string, string[]> {
  return /^steam:/i.test(link) ? new Map() : splitLink(link).parameters;
}

/** One link as an entry, with what Ente's `codeDisplay` adds to it. */
export function readLinkEntry(link: string): LooseEntry {
  if (link.length > LONGEST_LINK) throw fileErrors.bad_entry();
  if (link.search(LINK_START) !== 0) throw explainForeignLink(link) ?? textErrors.not_a_link();
  if (link.endsWith('\n')) throw textErrors.wrapped_link();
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
      splitLink(link.slice(0, LONGEST_LINK).trim()).label.replace(
        /[?&]?secret\b.*|[A-Z2-7]{16,}.*/s,
        '',
      ),
    ];
  } catch {
    return [];
  }
}

function readGooglePart(link: string): ReadResult {
  try {
    if (link.length > LONGEST_LINK) throw fileErrors.bad_entry();
    if (link.endsWith('\n')) throw textErrors.wrapped_link();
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
  let afterLink = false;
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    // A link that was wrapped would give wrong codes if its first line were read as whole.
    const wrapped: boolean =
      afterLink && CONTINUATION.test(line.trim().slice(0, 500)) && line.search(LINK_START) < 0;
    const found: string[] = wrapped ? [`${items.pop()}\n`] : itemsOn(line);
    for (const item of found) items.push(item);
    afterLink = found.at(-1)?.search(LINK_START) === 0;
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
    !/"\w{1,40}" ?: ?["{[]/.test(text) &&
    unescapeWholeLink(text).search(LINK_START) >= 0,
  read: ({ text = '' }) => readLinkList(text, linkListFormat(text)),
};
