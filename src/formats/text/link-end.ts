// Where a link ends: what follows its last value may be more of that value, or other text.
import { compactKey } from '../../otp/base32.ts';
import { decodePercent } from '../../otp/link-parts.ts';
import { hasUsualLength, isCommonWord, isOneCase } from './key-shape.ts';

/** A word after the last value. */
export interface NextWord {
  readonly text: string;
  /** Counted from the line on which the value starts. */
  readonly line: number;
  /** Whether more words follow on its line, or a blank line stands before it. */
  readonly standsApart: boolean;
}

/** How many of the words belong to the value. */
export type Verdict = number | 'doubtful';

const joined = (value: string, words: readonly NextWord[], count = words.length): string =>
  value +
  words
    .slice(0, count)
    .map(({ text }) => text)
    .join('');

const keyOf = (text: string): string => compactKey(decodePercent(text).replaceAll('+', ''));
const isKeyPiece = (text: string): boolean => /^[a-z\d]+$/i.test(keyOf(text));

/** Enough for the longest key in groups of four. */
const MOST_PIECES = 40;

function secretEnd(value: string, following: readonly NextWord[]): Verdict {
  const words = following.slice(0, MOST_PIECES);
  if (/(?:=|%3D)$/i.test(value)) return 0;
  const keyWith = (count: number): string => keyOf(joined(value, words, count));
  const fits = (count: number): boolean => hasUsualLength(keyWith(count));
  const end = words.findIndex(({ text }, at) => !isKeyPiece(text) || !isOneCase(keyWith(at + 1)));
  const pieces = words.slice(0, end < 0 ? undefined : end);
  const count = pieces.findLastIndex(({ text }) => !isCommonWord(text)) + 1;
  const shorter = Array.from({ length: count }, (_, at) => at).findLast(fits);
  // A 26-character key may end in two letters that spell a word.
  if (count < pieces.length && fits(count + 1))
    return fits(count) || shorter !== undefined ? 'doubtful' : count + 1;
  const fitsWithWords = pieces.some((_, at) => at > count && fits(at + 1));
  if (fitsWithWords && !fits(count) && shorter === undefined) return 'doubtful';
  const [next] = words;
  if (count === 0)
    return fits(0) || !next || isCommonWord(next.text) || !isKeyPiece(next.text) ? 0 : 'doubtful';

  if (shorter === undefined) return fits(count) ? count : 'doubtful';
  const rest = keyWith(count).slice(keyWith(shorter).length);
  const last = pieces[count - 1] as NextWord;
  if (!fits(count))
    return !/\d/.test(rest) && (last.standsApart || count > 1) && shorter === 0 ? 0 : 'doubtful';
  const isGrouped =
    pieces.slice(0, count).every(({ text }) => text.length <= value.length) && value.length <= 8;
  // Both lengths are usual, so only a key's even groups show that the rest is more of it.
  return isGrouped && ![24, 40].includes(keyWith(count).length) ? count : 'doubtful';
}

/** Whether `rest` starts, past any signs, with what would make `secret` a longer key of a usual length. */
export function mayGoOn(secret: string, rest: string): boolean {
  const next = /^[^a-z\d]{1,12}([a-z2-7]{4,})(?![a-z\d]|[:=]\S)/i.exec(rest)?.[1];
  if (next === undefined) return false;
  const key = keyOf(secret);
  const isPiece = next !== key && !isCommonWord(next);
  return isPiece && isOneCase(key + next) && hasUsualLength(key + next);
}

const USUAL_NUMBERS: Readonly<Record<string, RegExp>> = {
  digits: /^(?:[5-9]|10)$/,
  period: /^(?:10|15|20|30|45|60|90|120|180|300)$/,
};

function numberEnd(name: string, value: string, [next, ...later]: readonly NextWord[]): Verdict {
  if (!next || !/^\d+$/.test(next.text)) return 0;
  if (value === '') {
    const more = numberEnd(name, next.text, later);
    return more === 'doubtful' ? more : more + 1;
  }
  const [alone, together] = [value, value + next.text].map((one) => USUAL_NUMBERS[name]?.test(one));
  return alone === together ? 'doubtful' : Number(together);
}

const WHOLE_NAME = /^(?:.*sha-?(?:1|224|256|384|512)|md5|steam|decimal)$/i;

const nameEnd = (value: string, words: readonly NextWord[]): number =>
  [0, 1, 2].find((count) => WHOLE_NAME.test(joined(value, words, count))) ?? 0;

/** For long escaped values, such as Google's data or an icon, which fill whole lines. */
function escapedEnd(words: readonly NextWord[]): number {
  const end = words.findIndex(
    ({ text, line, standsApart }) =>
      line === 0 || standsApart || isCommonWord(text) || /^[A-Z][a-z]{2,}$|[^\w%+/=.~-]/.test(text),
  );
  return end < 0 ? words.length : end;
}

/** A value's last piece, with another parameter or another script's sign or word right after it. */
const GLUED_PIECE = /^[a-z\d%=+-]+(?=&|[^\p{ASCII}\p{sc=Latin}\p{M}\p{Nd}\p{Cf}\p{Pd}])/iu;

/** Up to the first such piece, which is judged by itself. */
function upToGluedPiece(words: readonly NextWord[]): readonly NextWord[] {
  for (const [at, word] of words.entries()) {
    const text = GLUED_PIECE.exec(word.text)?.[0];
    if (text) return [...words.slice(0, at), { ...word, text }];
  }
  return words;
}

/** A list's number, a name before a colon, or a short name with more: `2、`, `HSBC：`, `QQ邮箱`, `AT&T`. */
const HEADING =
  /^(?:\d+[^\p{ASCII}]|[a-z\d]+：|[a-z\d]{1,3}(?:&(?![\w;]+=)|[^\p{ASCII}。！？\p{Pe}\p{Pf}]))/iu;

/** After a whole key, a glued piece that looks like a heading, and completes no longer key. */
const startsHeading = (
  key: string,
  pieces: readonly NextWord[],
  words: readonly NextWord[],
): boolean =>
  hasUsualLength(keyOf(key)) &&
  !hasUsualLength(keyOf(joined(key, pieces))) &&
  HEADING.test(words[pieces.length - 1]?.text ?? '');

/** For any parameter but the issuer. */
export function valueEnd(name: string, value: string, following: readonly NextWord[]): Verdict {
  if (following.length === 0) return 0;
  const words = upToGluedPiece(following);
  if (name === 'secret')
    return secretEnd(value, startsHeading(value, words, following) ? following : words);
  if (name === 'algorithm' || name === 'encoder') return nameEnd(value, words);
  if (['digits', 'period', 'counter', 'pin'].includes(name)) return numberEnd(name, value, words);
  return escapedEnd(following);
}

/** A name has capitals or numbers up to the line's end, where a sentence goes on in small letters. */
const NAME_WITH_SPACES =
  /^[^\s%+,;|"<>]+(?: (?:(?:of|and|for|de|du|der|la|-) )?[\p{Lu}\p{Lo}\d][\p{L}\d.-]*){1,5}(?=\n|$)/u;

const plain = (text: string): string => decodePercent(text).replace(/[\s+]/g, '');

/**
 * The issuer at the start of `rest`, whose line breaks may be wraps. The label usually repeats it,
 * and so tells where it ends.
 */
export function issuerIn(rest: string, label: string): string {
  const prefix = /^(.+?)(?::|%3A)/i.exec(label)?.[1];
  for (let end = Math.min(rest.length, 300); prefix && end > 0; end--) {
    const isWhole = !/[\w%]/.test(rest.charAt(end)) && /\S/.test(rest.charAt(end - 1));
    const start = rest.slice(0, end);
    if (isWhole && plain(start.replaceAll('\n', '')) === plain(prefix)) return start;
  }
  const name = NAME_WITH_SPACES.exec(rest)?.[0];
  if (name && !/ (?:Thanks?|Copy|Regards|Please)\b/.test(name)) return name;
  const word = /^ ?(?:&#?\w+;|[^\s,;|"<>”»`])*/u.exec(rest)?.[0] ?? '';
  return word.replace(word.includes('(') ? /['\]*.!?:]+$/ : /[)'\]*.!?:]+$/, '');
}
