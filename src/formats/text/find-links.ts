import { checkEntryCount } from '../entries.ts';
import { textErrors } from '../errors.ts';
import { excerpt, type Guess } from '../proposal.ts';
import { explainForeignLink } from './foreign-links.ts';
import { hasUsualLength, isExactKey, isOneCase, isUnmistakableKey } from './key-shape.ts';
import { endsInKey, guessLink, keyOf, type LinkGuess, standsWhole } from './link-end.ts';
import { ANY_LINK_START } from './link-start.ts';

const BLANKS = /^[\s\p{Cf}\p{Cc}]+|(?<![\s\p{Cf}\p{Cc}])[\s\p{Cf}\p{Cc}]+$/gu;
const COMMENT = /^[^\S\n]*#(?!\d).*/gm;

export interface FoundLink {
  /** A link; or a line that is none, but may be an account that must not vanish unsaid. */
  readonly text: string;
  /** Set when the user has to confirm the link. */
  readonly guess?: Guess;
}

interface FoundLinks {
  readonly links: FoundLink[];
  /** Whether more than links, comments and a title stood in the text. */
  readonly hasOtherText: boolean;
}

/** Without the spaces and invisible marks that copying puts around a text. */
export const trimBlanks = (text: string): string => text.replace(BLANKS, '');

export const holdsLink = (text: string): boolean => text.search(ANY_LINK_START) >= 0;

/** Where a line break has cut a link's very start. What looks like a key there is a piece of that link. */
export const holdsBrokenLink = (text: string): boolean =>
  !holdsLink(text) && /otpauth[\w-]{0,12}(?::\/\/|%3a|%253a)/i.test(text.replace(/[\s>=]+/g, ''));

export function mayBeAccount(line: string): boolean {
  const compact = line.replace(/[ -]/g, '');
  const values = compact.split(':', 9).filter(isExactKey);
  const words = [compact, ...values, ...line.slice(0, 500).split(/[\s,;:"]+/)];
  const isKey = (word: string): boolean => isUnmistakableKey(word.slice(0, 200).toUpperCase());
  const foreign = explainForeignLink(line)?.key;
  const isOtherLink = foreign
    ? foreign !== textErrors.web_link.key
    : /^(?!https?:)[\w-]+:\/\//.test(line);
  return words.some(isKey) || /secret=/i.test(line) || isOtherLink;
}

/** In a list, a link on one line needs no question, unless it ends in a key that may be damaged. */
function isPlain(taken: string, { otherKeys }: LinkGuess): boolean {
  const key = keyOf(taken);
  const isSure = hasUsualLength(key) && isOneCase(key) && otherKeys.length === 0;
  return (isSure || !endsInKey(taken)) && standsWhole(taken);
}

/** The lines between two links that may be accounts. What shares a link's line is its label. */
function* strayLines(between: string, isFirst: boolean, isLast: boolean): Generator<FoundLink> {
  for (const { 0: line, index } of between.matchAll(/[^\n]+/g)) {
    const isOwnLine = (isFirst || index > 0) && (isLast || index + line.length < between.length);
    if (isOwnLine && mayBeAccount(trimBlanks(line))) yield { text: trimBlanks(line) };
  }
}

/**
 * Finds the links in a text, however they are separated, quoted, wrapped or surrounded. Several
 * are a list, as is any `isExport`, and a list gets a preview in place of a question for each.
 */
export function findLinks(source: string, isExport: boolean): FoundLinks {
  const shown = trimBlanks(source)
    .replace(/\r(?!\n)/g, '\n')
    .replace(/<wbr ?\/?>/gi, '');
  const text = shown.replace(COMMENT, ({ length }) => ' '.repeat(length));
  const starts: number[] = [];
  for (const { index } of text.matchAll(ANY_LINK_START)) checkEntryCount(starts.push(index));
  const isList = isExport || starts.length > 1;
  const links: FoundLink[] = [];
  let [from, hasOtherText] = [0, false];
  for (const [index, start] of [...starts, text.length].entries()) {
    const between = text.slice(from, start);
    hasOtherText ||= /[a-z]/i.test(index === 0 ? between.replace(/^.*\r?\n/, '') : between);
    for (const line of strayLines(between, index === 0, start === text.length))
      checkEntryCount(links.push(line));
    if (start === text.length) break;
    const startsLine = /(?:^|\n)[\s\p{Cf}]*$/u.test(text.slice(Math.max(start - 20, 0), start));
    const found = guessLink(
      text.slice(start, starts[index + 1]),
      startsLine,
      start === 0 && !isList,
    );
    from = start + found.length;
    const taken = text.slice(start, from);
    const isExact =
      taken === shown && standsWhole(taken) && (isExactKey(keyOf(taken)) || !keyOf(taken));
    const { link, otherKeys } = found;
    if (isList ? isPlain(taken, found) : isExact) links.push({ text: link });
    else
      links.push({
        text: link,
        guess: { ...excerpt(shown, [{ start, end: from }]), otherKeys, isLink: true },
      });
  }
  return { links, hasOtherText };
}
