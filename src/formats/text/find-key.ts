import { decodeHex, isHex } from '../../crypto/bytes.ts';
import type { Message } from '../../i18n/message.ts';
import { compactKey, decodeBase32, encodeBase32, inPlainCharacters } from '../../otp/base32.ts';
import { doubtTexts, textErrors } from '../errors.ts';
import { hasUsualLength, isCommonWord, isHexKey, isOneCase, MIN_KEY_LENGTH } from './key-shape.ts';
import { joinSoftBreaks } from './quoted-printable.ts';
import { findSettingHint } from './setting-hints.ts';

const LONGEST_TEXT = 20_000;
/** In more text than this, something that merely looks like a key is too likely. */
const SHORT_TEXT = 400;
const MOST_GROUPS = 128;
const MOST_READINGS = 4;
const MOST_STRAY_WORDS = 3;

export interface FoundKey {
  /** Canonical base32, the likeliest first. Without `doubt` there is just one. */
  readonly secrets: readonly [string, ...string[]];
  /** Why the user has to be asked. */
  readonly doubt?: Message;
}

/** Words in a row that have a key's shape, and their neighbours in the same phrase, nearest first. */
interface Run {
  readonly groups: string[];
  readonly before: string[];
  readonly after: string[];
}

const isPlain = (word: string): boolean => /^[a-z\d]+$/i.test(word);
const hasDigit = (text: string): boolean => /\d/.test(text);
const isKey = (key: string): boolean =>
  key.length >= MIN_KEY_LENGTH && (/^[a-z2-7]+$/i.test(key) || isHexKey(key));

/** A page's "Copy" often comes without a space, and then only its case tells it from the key. */
function unglued(word: string): string[] {
  if (isOneCase(word) || word.length > 200) return [word];
  for (let length = 12; length > 2; length--)
    for (const cut of [length, word.length - length]) {
      const parts = [word.slice(0, cut), word.slice(cut)];
      const [label = '', key = ''] = cut === length ? parts : parts.toReversed();
      if (cut > 0 && isCommonWord(label) && isOneCase(label) && isOneCase(key)) return parts;
    }
  return [word];
}

/** A key's groups are set apart by spaces or dashes. Punctuation ends a phrase. */
const phrasesOf = (text: string): string[][] =>
  text
    .split(
      /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}:=,;|"'`“”„«»‘’()<>[\]{}*]|[.!?…。](?!\S)/u,
    )
    .map((phrase) =>
      phrase
        .split(/[\s\p{Pd}\u2212]+/u)
        .filter(Boolean)
        .flatMap(unglued),
    );

/** Groups are of one size and one case, and only the last may be shorter. */
function runsIn(words: readonly string[]): Run[] {
  const runs: Run[] = [];
  for (let start = 0, covered = 0; start < words.length; ) {
    const groups: string[] = [];
    for (const word of words.slice(start, start + MOST_GROUPS)) {
      const size = (groups[0] ?? word).length;
      if (!isPlain(word) || word.length > size || !isOneCase(groups.join('') + word)) break;
      if (groups.push(word) && word.length < size) break;
    }
    const end = start + groups.length;
    if (end > covered && groups.join('').length >= MIN_KEY_LENGTH) {
      runs.push({ groups, before: words.slice(0, start).reverse(), after: words.slice(end) });
      covered = end;
    }
    // A run that a capital began may go on in capitals from its second word.
    start += groups.length > 2 ? groups.length - 1 : 1;
  }
  return runs;
}

function withoutCommonEnds(groups: readonly string[]): string[] {
  const isOwn = (group: string): boolean => !isCommonWord(group);
  return groups.slice(Math.max(groups.findIndex(isOwn), 0), groups.findLastIndex(isOwn) + 1);
}

/** The keys of a usual length that remain if some groups at the ends are really words. */
function shorterReadings(groups: readonly string[]): string[] {
  const whole = groups.join('');
  // Two words of four letters make a key of 16 or 32 into one of 24 or 40, which is rarer but usual.
  const isSuspect = !hasUsualLength(whole) || [24, 40].includes(whole.length);
  const isWord = (group: string): boolean =>
    !hasDigit(group) && (!hasUsualLength(whole) || /[aeiouy]/i.test(group));
  const readings = groups.filter((group) => group !== whole && hasUsualLength(group));
  for (let first = 0; isSuspect && first <= MOST_STRAY_WORDS; first++)
    for (let last = first === 0 ? 1 : 0; last <= MOST_STRAY_WORDS; last++) {
      const end = Math.max(first, groups.length - last);
      const key = groups.slice(first, end).join('');
      const dropped = [...groups.slice(0, first), ...groups.slice(end)];
      if (hasUsualLength(key) && dropped.every(isWord)) readings.push(key);
    }
  return readings;
}

/** The neighbours that could be more of the key, since neither their case nor their meaning says otherwise. */
function unsureNeighbours(words: readonly string[], joined: (word: string) => string): string[] {
  const isSure = (word: string): boolean =>
    isCommonWord(word) ||
    /[^\p{ASCII}]|@|^\d*[0189]\d*$/u.test(word) ||
    (!hasDigit(word) && !isOneCase(joined(word)));
  const count = words.findIndex(isSure);
  return words.slice(0, count < 0 ? MOST_GROUPS : count);
}

/** The keys of a usual length that remain if a word has been stuck to one end, in any case. */
function ungluedReadings(key: string): string[] {
  const readings: string[] = [];
  for (let length = 3; length <= 14; length++)
    for (const [word, rest] of [
      [key.slice(0, length), key.slice(length)],
      [key.slice(-length), key.slice(0, -length)],
    ] as const) {
      const isWord = isCommonWord(word) || (!hasDigit(word) && !isOneCase(key) && isOneCase(rest));
      if (isWord && hasUsualLength(rest)) readings.push(rest);
    }
  return readings;
}

/** More than one, or a reading that is no key, means that the run is not understood. */
function readingsOf({ groups, before, after }: Run): string[] {
  const core = withoutCommonEnds(groups);
  const [whole, key] = [groups.join(''), core.join('')];
  if (key.length < MIN_KEY_LENGTH) return hasDigit(whole) ? [whole, key] : [];
  const left = core[0] === groups[0] ? unsureNeighbours(before, (word) => word + key) : [];
  const right = core.at(-1) === groups.at(-1) ? unsureNeighbours(after, (word) => key + word) : [];
  const [head, tail] = [left.toReversed().join(''), right.join('')];
  // One group of a key may spell a word by chance; two will not.
  const { length } = core;
  const start = groups.findIndex((group) => !isCommonWord(group));
  const byChance = [
    groups.slice(Math.max(start - 1, 0), start + length),
    groups.slice(start, start + length + 1),
  ]
    .map((more) => more.join(''))
    .filter(hasUsualLength);
  const longer = [head + key + tail, head + key, key + tail, ...byChance];
  return [...new Set([key, ...longer, ...shorterReadings(core), ...ungluedReadings(key)])];
}

/** For a text with no run in it: a slip, no key at all, or a key typed in an odd way. */
function irregularKey(text: string): string {
  const key = compactKey(text);
  if (/^\d{5,10}$/.test(key)) throw textErrors.one_time_code();
  const isShort = key.length < MIN_KEY_LENGTH;
  const sizes = text
    .trim()
    .split(/\s+/)
    .map(({ length }) => length);
  const isUneven = sizes.some((size, at) => size > (sizes[at - 1] ?? size));
  const isProse = sizes.length > 1 && (!hasDigit(key) || !isOneCase(key)) && (isUneven || !isShort);
  if (isShort && !isProse && /^[a-z2-7]+$/i.test(key))
    throw textErrors.key_too_short({ minimum: MIN_KEY_LENGTH });
  if (!isPlain(key) || isProse) throw textErrors.unrecognised();
  return key;
}

/** A stray sign, or a letter of another alphabet, inside a key is a slip, worth pointing at. */
function refuseSlip(text: string): void {
  const key = compactKey(text);
  const hasSign =
    /^[a-z\d]+[^a-z\d][a-z\d]+$/i.test(key) && /[a-z\d][!#$%&+./?\\_][a-z\d]/i.test(text);
  const hasLetter =
    /[\p{sc=Cyrillic}\p{sc=Greek}][A-Za-z\d]|[A-Za-z\d][\p{sc=Cyrillic}\p{sc=Greek}]/u.test(text) &&
    /^[\p{L}\d]+$/u.test(key) &&
    hasUsualLength(key);
  if ((hasSign || hasLetter) && key.length >= MIN_KEY_LENGTH && isOneCase(key)) decodeBase32(key);
}

/** A key that could be hex as well as base32 has two. */
function secretsOf(key: string): string[] {
  if (isHexKey(key)) return [encodeBase32(decodeHex(key))];
  const mayBeHex = key.length >= 20 && isHex(key) && hasDigit(key) && /[a-f]/i.test(key);
  return [decodeBase32(key), ...(mayBeHex ? [decodeHex(key)] : [])].map(encodeBase32);
}

/** Stars, dots or an ellipsis stand for a part that the page has hidden. */
const MASK = /[a-z\d][ -]?(?:[*•●]{3}|…|\.\.\.)|(?:[*•●]{3}|…|\.\.\.)[ -]?[a-z\d]/i;

function doubtAbout(key: string, text: string, isUnderstood: boolean): Message | undefined {
  if (findSettingHint(text)) return doubtTexts.settings();
  const isAlone = compactKey(text) === key;
  const looksOtherwise = isHexKey(key) || !/[A-Z]{2}|\d/.test(key) || text.length > SHORT_TEXT;
  if (!isUnderstood || (!isAlone && (looksOtherwise || MASK.test(text))))
    return doubtTexts.unsure();
  const padding = '='.repeat(8 - (key.length % 8));
  const isPadded = key.length % 8 > 0 && `${text} `.includes(`${key.slice(-2)}${padding} `);
  return hasUsualLength(key) || isPadded ? undefined : doubtTexts.length({ length: key.length });
}

/** Hex may come with `0x` before it, or colons between its bytes. */
const plainText = (typed: string): string =>
  inPlainCharacters(typed)
    .replace(/\p{Cf}|\b0x(?=[\da-f]{20})/giu, '')
    .replace(/\b[\da-f]{2}(?::[\da-f]{2}){9,}\b/gi, (bytes) => bytes.replaceAll(':', ''));

function keyIn(typed: string): FoundKey {
  const text = plainText(typed);
  refuseSlip(text);
  const runs = phrasesOf(text)
    .flatMap(runsIn)
    .map(readingsOf)
    .filter(([key = '']) => /[a-z]/i.test(key) || isHexKey(key));
  // Letters alone are valid base32, but so is any long word.
  const likely = runs.filter(
    ([key = '']) => hasDigit(key) || (hasUsualLength(key) && key === key.toUpperCase()),
  );
  if (likely.length > MOST_READINGS) throw textErrors.several_keys();
  const regular = (likely.length > 0 ? likely : runs).flat();
  const [first = irregularKey(text)] = regular;
  const readings = regular.length > 0 ? regular : [first, ...ungluedReadings(first)];
  const [key = first, ...others] = [...new Set(readings.filter(isKey))].sort(
    (a, b) => Number(hasUsualLength(b)) - Number(hasUsualLength(a)),
  );
  const [secret = '', ...more] = new Set([key, ...others].flatMap(secretsOf));
  if (key.length < MIN_KEY_LENGTH) throw textErrors.key_too_short({ minimum: MIN_KEY_LENGTH });
  const isUnderstood = regular.length > 0 && regular.every((reading) => reading === key);
  const doubt = more.length > 0 ? doubtTexts.readings() : doubtAbout(key, text, isUnderstood);
  return { secrets: [secret, ...more.slice(0, MOST_READINGS - 1)], ...(doubt && { doubt }) };
}

/** The keys that the text holds if each `=` at a line's end is a mail's soft break. */
function secretsPastSoftBreaks(typed: string): readonly string[] {
  const joined = joinSoftBreaks(typed);
  try {
    // An encoded sign or letter, such as a full-width colon, is no part of a key.
    return joined === typed ? [] : keyIn(joined.replace(/(?:=[89A-F][\dA-F]){2,}/g, ':')).secrets;
  } catch {
    return [];
  }
}

/** Finds a setup key in whatever surrounds it. It never settles for one reading of several. */
export function findKey(typed: string): FoundKey {
  if (typed.length > LONGEST_TEXT) throw textErrors.unrecognised();
  const found = keyIn(typed);
  const [other] = secretsPastSoftBreaks(typed);
  if (other === undefined || found.secrets.includes(other)) return found;
  const [first, ...more] = found.secrets;
  const likeliest = hasUsualLength(other) ? ([other, first] as const) : ([first, other] as const);
  return {
    secrets: [...likeliest, ...more.slice(0, MOST_READINGS - 2)],
    doubt: doubtTexts.readings(),
  };
}
