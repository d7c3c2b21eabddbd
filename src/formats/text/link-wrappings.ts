// What mail programs and QR services do to a link, undone. Nothing is ever fetched.
import { compactKey } from '../../otp/base32.ts';
import { decodePercent } from '../../otp/link-parts.ts';
import { hasUsualLength } from './key-shape.ts';

/** Undoes the escaping of a whole link, as when it was itself a parameter of a web address. */
function unescapeWholeLink(text: string): string {
  let link = text;
  for (let round = 0; round < 2 && /^[\w-]{0,20}otpauth[\w-]{0,20}%(?:25)?3a/i.test(link); round++)
    link = decodePercent(link);
  return link;
}

/** Some services escape the `?` too, and some all that follows it. */
export function withQuestionMark(link: string): string {
  const at = /[?&]secret=/i.test(link) && link.includes('?') ? -1 : link.search(/%3F\w+(?:=|%3D)/i);
  if (at < 0) return link;
  const query = link.slice(at + 3);
  return `${link.slice(0, at)}?${/^\w+%3D/i.test(query) ? decodePercent(query) : query}`;
}

const QR_SERVICE =
  /(?<![=\w])https?:\/\/[^\s"'<>]{1,500}?[=/](otpauth[\w-]{0,20}(?::|%3a|%253a)[^\s"<>]*)/gi;

/** After a raw `&` come the service's own parameters, or more of a link that nobody escaped. */
function linkInAddress(_address: string, rest: string): string {
  const [value = '', ...others] = rest.split(/&(?:amp;)?/);
  const own = others.filter((other) =>
    /^(?:secret|issuer|algorithm|digits|period|counter|encoder)=/i.test(other),
  );
  return [withQuestionMark(unescapeWholeLink(value)), ...own].join('&');
}

const ESCAPED_LINK =
  /otpauth[\w-]{0,20}(?::|%3a|%253a)[^\s?]{0,2000}(?:(?: |\n[> ]*)(?!otpauth|https?\b)[\w%=&.~@+/-]{1,2000}){1,40}/gi;

/** Joins a wrapped link whose separators are escaped, as far as the last of them, so that it can be decoded whole. */
export const joinEscapedLinks = (text: string): string =>
  text.replace(ESCAPED_LINK, (wrapped) => {
    const pieces = wrapped.split(/( |\n[> ]*)/);
    const whole = pieces.filter((_, at) => at % 2 === 0).join('');
    const last = [...whole.matchAll(/%(?:3F|26)\w+(?:%3D|=)/gi)].at(-1);
    let [joined, at] = ['', 0];
    for (; last && joined.length < last.index + last[0].length; at += 2) joined += pieces[at];
    return last ? joined + pieces.slice(at - 1).join('') : wrapped;
  });

/** A line with its link taken out of any web address or escaping. */
export const unwrapLine = (line: string): string =>
  /otpauth/i.test(line) ? unescapeWholeLink(line).replace(QR_SERVICE, linkInAddress) : line;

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
export function hasEncodedTags(text: string): boolean {
  if (!text.includes('=3D')) return false;
  const tags = joinSoftBreaks(text).match(/<[a-z][\w\s-]{1,80}=(?:3D)?/gi) ?? [];
  return tags.length > 0 && tags.every((tag) => tag.endsWith('=3D'));
}

/** Whether this holds markup as it stands in a mail's source. */
export const isEncodedMarkup = (text: string): boolean =>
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
export function mayBeQuotedPrintable(link: string, isBesideMarkup: boolean): boolean {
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
export function decodeQuotedPrintable(text: string): string {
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
