import { linkErrors } from '../otp/link-errors.ts';
import { isGoogleLink, readGoogleLink } from './apps/google.ts';
import { linkListFormat, readLinkEntry, readLinkList } from './apps/links.ts';
import { toDraft } from './entries.ts';
import { textErrors } from './errors.ts';
import { explainForeignLink } from './foreign-links.ts';
import { LINK_START, unescapeWholeLink } from './link-start.ts';
import { looksLikeLink } from './looks-like-link.ts';
import type { ReadResult } from './result.ts';
import { isUnmistakableKey, readSetupKey } from './setup-key.ts';

/** Drops what copying puts around a text: blank and comment lines, invisible marks, quotes. */
function unwrap(text: string): string {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^[\s\p{Cf}\0]+|(?<![\s\p{Cf}\0])[\s\p{Cf}\0]+$/gu, ''))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .join('\n')
    .replace(/^["'`<“«](.*)["'`>”»]$/s, '$1')
    .trim();
}

/** Nothing when the text holds no link that Tumbler can read or explain. */
function readLinks(content: string): ReadResult | undefined {
  const text = unescapeWholeLink(content);
  const [first, second] = text.matchAll(LINK_START);
  if (second) return readLinkList(text, linkListFormat(text));
  const explanation = explainForeignLink(text);
  if (explanation) throw explanation;
  if (!first) return undefined;
  if (first.index !== 0) throw linkErrors.extra_text();
  if (isGoogleLink(text)) return readGoogleLink(text.replaceAll('\n', ''));
  return { format: 'otpauth', accounts: [toDraft(readLinkEntry(text))], skipped: [] };
}

function readKey(text: string): ReadResult {
  return { format: 'setup-key', accounts: [readSetupKey(text)], skipped: [] };
}

/** Reads what the user typed or pasted: links, or one setup key. */
export async function readText(text: string): Promise<ReadResult> {
  const content = unwrap(text);
  if (text.trim() === '') throw textErrors.empty();
  const result = readLinks(content);
  if (result) return result;
  if (content === '' || looksLikeLink(content)) throw textErrors.unrecognised();
  return readKey(content);
}

/** Reads a QR code's content. A camera meets all sorts of codes, so a mere word is no key. */
export async function readScanned(text: string): Promise<ReadResult> {
  const content = unwrap(text);
  const result = readLinks(content);
  if (result) return result;
  if (!isUnmistakableKey(content)) throw textErrors.unrecognised_scan();
  return readKey(content);
}
