// A mail's source, which writes `=` as `=3D` and breaks long lines with a `=`: found, and decoded.
import { compactKey } from '../../otp/base32.ts';
import { decodePercent } from '../../otp/link-parts.ts';
import { hasUsualLength } from './key-shape.ts';

/**
 * After a soft break, a space or `>` may be an indent or a reply's mark, or the end of the link. Such
 * a break stays, to be judged like any other, unless it parts the bytes of one character.
 */
const withoutSoftBreaks = (text: string): string =>
  text
    .replace(/=[ \t]*\n[> \t]*(?==[89AB][\dA-F])/g, '')
    .replace(/=[ \t]*(?:\n|$)([> \t]?)/g, (_, next: string) => next && `\n${next}`);

/** A soft break is a single `=`, as quoted-printable encodes any other. */
export const joinSoftBreaks = (text: string): string =>
  text.replace(/(?<!=)=[ \t]*\r?\n[> \t]*/g, '');

const ENCODED_ATTRIBUTE = /\w=3D["'][\w#]/;

/** Whether there are tags with attributes, and none is left unencoded. */
function hasEncodedTags(text: string): boolean {
  if (!text.includes('=3D')) return false;
  const tags = joinSoftBreaks(text).match(/<[a-z][\w\s-]{1,80}=(?:3D)?/gi) ?? [];
  return tags.length > 0 && tags.every((tag) => tag.endsWith('=3D'));
}

/** Whether this holds markup as it stands in a mail's source. */
const isEncodedMarkup = (text: string): boolean =>
  hasEncodedTags(text) || (text.includes('=3D') && ENCODED_ATTRIBUTE.test(joinSoftBreaks(text)));

const SCHEME = /otpauth|motp:/i;

/** A link before or after the tags may have been pasted from elsewhere. */
function hasLinksWithinEncodedTags(joined: string): boolean {
  const pieces = joined.split(SCHEME);
  const [before = '', after = ''] = [pieces[0], pieces.at(-1)];
  return hasEncodedTags(before) && /<\/[a-z]|["']>/i.test(after) && hasEncodedTags(joined);
}

interface Surroundings {
  /** Whether a header says that this part of the mail is quoted-printable. */
  readonly isDeclared: boolean;
  /** Whether any part of the mail is declared quoted-printable. */
  readonly hasHeader: boolean;
}

/** Quoted-printable writes each `=` as `=3D`, but one key in a thousand starts with `3D` itself. */
function isQuotedPrintable(paragraph: string, { isDeclared, hasHeader }: Surroundings): boolean {
  const joined = joinSoftBreaks(paragraph);
  const isLikely = hasHeader || ENCODED_ATTRIBUTE.test(joined);
  const query = /\?\w+=3D\S*/.exec(joined.slice(Math.max(joined.search(SCHEME), 0)))?.[0];
  const values = query?.match(/[?&;]\w+=.{0,2}/g) ?? [];
  // A link in a QR service's address has its own `?` escaped.
  if (!query) return isLikely && /=3Dotpauth/i.test(joined);
  if (values.some((value) => !value.endsWith('=3D'))) return false;
  if (isDeclared || values.length > 1 || query.startsWith('?data')) return true;
  // On a later line, where the link is wrapped and `key` only its first piece.
  if (/&\w{1,12}=(?!3D)/.test(joined)) return false;
  const key = /secret=3D([a-z\d]+)/i.exec(query)?.[1] ?? '';
  const fitsBetter = !hasUsualLength(`3D${key}`) && (isLikely || hasUsualLength(key));
  return fitsBetter || hasLinksWithinEncodedTags(joined);
}

/** For a link that was not plainly quoted-printable: whether it might be all the same. */
function mayBeQuotedPrintable(link: string, isBesideMarkup: boolean): boolean {
  const key = /\?secret=3D([^&]*)$/.exec(link)?.[1];
  if (key === undefined) return false;
  // Of the usual keys, only one of 103 characters has a single `=` as its padding.
  const endsInSoftBreak = /^(?![a-z\d]{101}=)[a-z\d]*=$/i.test(key);
  return isBesideMarkup || endsInSoftBreak || hasUsualLength(compactKey(key));
}

const ENCODING_HEADER = /^Content-Transfer-Encoding:\s*quoted-printable/im;
const PART_START = /^--\S+\n(?=Content-)/im;

const decodeParagraph = (paragraph: string): string =>
  withoutSoftBreaks(paragraph).replace(/(?:=[\dA-F]{2})+/g, (bytes) =>
    decodePercent(bytes.replaceAll('=', '%')),
  );

/** Paragraph by paragraph, since the parts of one mail may be encoded differently. */
function decodeQuotedPrintable(text: string): string {
  if (!text.includes('=3D')) return text;
  const hasHeader = ENCODING_HEADER.test(text);
  let isDeclared = hasHeader;
  const decoded: string[] = [];
  // After a soft break, an empty line is the end of a line, not of a paragraph.
  for (const paragraph of text.split(/(?<!=)\n\n/)) {
    // Headers that end in `=` are one paragraph with the body's first.
    isDeclared ||= ENCODING_HEADER.test(paragraph.split(SCHEME, 1)[0] ?? '');
    const isEncoded = isQuotedPrintable(paragraph, { isDeclared, hasHeader });
    decoded.push(isEncoded ? decodeParagraph(paragraph) : paragraph);
    const partHeaders = paragraph.split(PART_START).slice(1).at(-1);
    if (partHeaders) isDeclared = ENCODING_HEADER.test(partHeaders);
    else isDeclared ||= ENCODING_HEADER.test(paragraph);
  }
  return decoded.join('\n\n');
}

const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

export interface DecodedMail {
  /** Its lines end in `\n`. */
  readonly text: string;
  /** Whether a link found in `text` may have been left encoded. */
  mayBeEncoded(link: string): boolean;
}

export function decodeMail(source: string): DecodedMail {
  const typed = withPlainLineEnds(source);
  const text = decodeQuotedPrintable(typed);
  // Decoding leaves a key that starts with `3D` only where there were two.
  const is3dUndecoded = text === typed || !/secret[=%]3D3D/.test(joinSoftBreaks(typed));
  const isBesideMarkup = hasEncodedTags(typed);
  return {
    text,
    mayBeEncoded: (link) => is3dUndecoded && mayBeQuotedPrintable(link, isBesideMarkup),
  };
}

/** Comes before parsing: a soft break would end an attribute, and so cut its link short. */
export const decodePage = (source: string): string =>
  isEncodedMarkup(source) ? decodeQuotedPrintable(withPlainLineEnds(source)) : source;
