import { decodePercent } from '../otp/link-parts.ts';

/** Where a link that holds accounts begins. A link's own parameters may quote another after a `=`. */
export const LINK_START =
  /(?<![\w=-])(?:(?:apple-)?otpauth(?:-migration)?:\/\/|steam:\/\/|motp:\/)/gi;

/** Undoes the escaping of a whole link, as when it was itself a parameter of a web address. */
export function unescapeWholeLink(text: string): string {
  let link = text;
  for (let round = 0; round < 2 && /^[\w-]*otpauth[\w-]*%(?:25)?3a/i.test(link); round++)
    link = decodePercent(link);
  return link;
}
