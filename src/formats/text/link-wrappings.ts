// What mail programs and QR services do to a link, undone. Nothing is ever fetched.
import { decodePercent } from '../../otp/link-parts.ts';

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
