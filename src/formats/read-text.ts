import { isGoogleLink, readGoogleLink } from './apps/google.ts';
import { linkListFormat, readFoundLinks, readLinkEntry, wholeText } from './apps/links.ts';
import { toDraft } from './entries.ts';
import { doubtTexts, textErrors } from './errors.ts';
import { looksLikeLink } from './looks-like-link.ts';
import type { ReadResult } from './result.ts';
import { findKey } from './text/find-key.ts';
import { findLinks, holdsBrokenLink, holdsLink } from './text/find-links.ts';
import { explainForeignLink } from './text/foreign-links.ts';
import { isUnmistakableKey } from './text/key-shape.ts';
import { LINK_START } from './text/link-start.ts';
import { findSettingHint } from './text/setting-hints.ts';

/** Drops what copying puts around a text: comment lines, invisible marks, quotes, but not a tag's bracket. */
function unwrap(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line, index, lines) => {
      const trimmed = line.replace(/^[\s\p{Cf}\0]+|(?<![\s\p{Cf}\0])[\s\p{Cf}\0]+$/gu, '');
      // After a mail's soft break, a space may be all that parts a link from the next word.
      return lines[index - 1]?.endsWith('=') && /^[ \t]/.test(line) ? ` ${trimmed}` : trimmed;
    })
    .filter((line) => !/^ ?#/.test(line))
    .join('\n')
    .trim()
    .replace(/^(?!<\w+\s+[\w-]+=)["'`<“«](.*)["'`>”»]$/s, '$1')
    .trim();
}

function readOneLink(link: string): ReadResult {
  if (isGoogleLink(link)) return readGoogleLink(link);
  return { format: 'otpauth', accounts: [toDraft(readLinkEntry(link))], skipped: [] };
}

/** Nothing when the text holds no link that Tumbler can read or explain. */
function readLinks(text: string): ReadResult | undefined {
  if (!holdsLink(text)) {
    if (holdsBrokenLink(text)) throw textErrors.wrapped_link();
    const explanation = explainForeignLink(text);
    if (explanation) throw explanation;
    return undefined;
  }
  const { links } = findLinks(text);
  const [only, second] = links;
  if (second) return readFoundLinks(links, linkListFormat(text));
  return only && readOneLink(wholeText(only));
}

export const keyResult = (secret: string): ReadResult => ({
  format: 'setup-key',
  accounts: [toDraft({ secret })],
  skipped: [],
});

/** Reads what the user typed or pasted: links, or one setup key. */
export async function readText(text: string): Promise<ReadResult> {
  const content = unwrap(text);
  if (text.trim() === '') throw textErrors.empty();
  const result = readLinks(content);
  if (result) return result;
  if (content === '' || looksLikeLink(content)) throw textErrors.unrecognised();
  const { secrets, ...found } = findKey(content);
  // A comment line may be where the settings are.
  const doubt = found.doubt ?? (findSettingHint(text) && doubtTexts.settings());
  if (!doubt) return keyResult(secrets[0]);
  return { format: 'setup-key', accounts: [], skipped: [], doubtfulKey: { secrets, doubt } };
}

/** Reads a QR code's content. A camera meets all sorts of codes, so a mere word is no key. */
export async function readScanned(text: string): Promise<ReadResult> {
  const content = unwrap(text);
  // Nothing has wrapped or surrounded a link that is a code's whole content.
  const [first, second] = content.matchAll(LINK_START);
  if (first?.index === 0 && !second && !content.includes('\n')) return readOneLink(content);
  const result = readLinks(content);
  if (result) return result;
  if (!isUnmistakableKey(content)) throw textErrors.unrecognised_scan();
  return keyResult(content);
}
