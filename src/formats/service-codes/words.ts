/** A stretch of one line. */
interface Span {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Word extends Span {
  /** The list's number that stands before it, and where that starts. */
  readonly number?: { readonly value: number; readonly start: number };
}

const DAY = /(?:[0-2]?\d|3[01])/.source;
const YEAR = /(?:19|20)\d\d/.source;
const TIME = /[0-2]?\d:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?/.source;
const DATE = `${YEAR}[-/.]${DAY}[-/.]${DAY}|${DAY}[-/.]${DAY}[-/.]${YEAR}|${DAY}/${DAY}/\\d\\d`;
const ADDRESS = /https?:\/\/\S+|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[a-z]{2,})+/.source;
const NEVER_A_CODE = new RegExp(
  `(?<![\\w-])(?:${ADDRESS}|(?:${DATE})(?:T${TIME}Z?)?|${TIME})(?!-?\\w)`,
  'g',
);

/** Scripts without letter case are no part of a word: they set no space between a label and its code. */
const WORD = /(?:[\p{LC}\d!#$%&*+./?@^_~-]|=(?![\p{LC}\d])|(?<=\w)[·・･ーｰ](?=\w))+/gu;
const CORE = /[+$%&/]{0,3}[\p{LC}\d](?:.*[\p{LC}\d])?[+$%&/=]*/u;
const INNER_SYMBOL = /\w[!#$%&*?@^~]\w/;
const BUTTON = /\p{Lu}\p{Ll}{3,15}$/u;
const STUCK_NUMBER = /^(\d{1,2})([-.·・･ーｰ])(?=\w{3})/;

const spanAt = (text: string, start: number): Span => ({ text, start, end: start + text.length });

/** Without a bullet before it or a full stop after it. */
function trimmed({ text, start }: Span): Span[] {
  const core = CORE.exec(text);
  return core ? [spanAt(core[0], start + core.index)] : [];
}

/** A dot or a slash between whole codes only sets them apart. */
function parted(word: Span): Span[] {
  const parts = [...word.text.matchAll(/[^·・･/]+/g)].map((part) =>
    spanAt(part[0], word.start + part.index),
  );
  const isList = parts.every(
    ({ text }) => text.length >= 6 && text.length === parts[0]?.text.length,
  );
  return isList && parts.length > 1 ? parts : [word];
}

/** Parts a button's name from the codes, if the same one is stuck to several: `a1b2c-3d4e5Copy`. */
function withoutButtons(lines: readonly Span[][]): Span[][] {
  const buttonOf = (text: string): string => (/\d/.test(text) && BUTTON.exec(text)?.[0]) || '';
  const buttons = [...new Set(lines.flat().map(({ text }) => text))].map(buttonOf);
  const button = buttons.find((name) => name && buttons.indexOf(name) < buttons.lastIndexOf(name));
  return lines.map((words) =>
    words.map((word) =>
      button && word.text !== button && word.text.endsWith(button)
        ? spanAt(word.text.slice(0, -button.length), word.start)
        : word,
    ),
  );
}

/** Whether the `1` of `1.84382643` numbers the list. In a list of any length, such numbers count up. */
function areStuckNumbers(words: readonly Span[]): boolean {
  const stuck = [...new Set(words.map(({ text }) => text))].flatMap((text) => {
    const [whole, digits, sign = ''] = STUCK_NUMBER.exec(text) ?? [];
    if (!whole) return [];
    return [{ value: Number(digits), isMark: sign !== '-' && !text.includes(sign, whole.length) }];
  });
  if (stuck.length < 3) return stuck.every(({ isMark }) => isMark);
  const values = stuck.map(({ value }) => value);
  const spread = Math.max(...values) - Math.min(...values);
  return new Set(values).size === values.length && spread < 3 * values.length;
}

/** Two digits may also be one of a code's groups, as in `12 34 56 78` or `123 456 78`. */
function isListNumber(line: string, word: Span, next: Span, previous?: Span): boolean {
  if (!/^\d\d$/.test(word.text)) return /^\d$/.test(word.text);
  const after = line.slice(word.end, next.start);
  if (after === ' ') return !/^\d\d$/.test(next.text);
  const followsGroup =
    previous && /\d\d/.test(previous.text) && line.slice(previous.end, word.start) === ' ';
  return !followsGroup || /^[.:)]/.test(after);
}

function withNumbers(line: string, words: readonly Span[], hasStuckNumbers: boolean): Word[] {
  const numbered: Word[] = [];
  let number: Word['number'];
  for (const [index, word] of words.entries()) {
    const next = words[index + 1];
    const stuck = hasStuckNumbers && STUCK_NUMBER.exec(word.text);
    if (next && isListNumber(line, word, next, words[index - 1])) {
      number = { value: Number(word.text), start: word.start };
      continue;
    }
    if (stuck) {
      const { length } = stuck[0];
      number = { value: Number(stuck[1]), start: word.start };
      numbered.push({ ...spanAt(word.text.slice(length), word.start + length), number });
    } else numbered.push({ ...word, number });
    number = undefined;
  }
  return numbered;
}

/** Each line's words, without the list's numbers, dates, times and addresses. */
export function wordsOf(lines: readonly string[]): Word[][] {
  const raw = lines.map((line) =>
    [...line.replace(NEVER_A_CODE, ({ length }) => '\t'.repeat(length)).matchAll(WORD)].map(
      (word) => spanAt(word[0], word.index),
    ),
  );
  // Codes that have symbols within them may also start or end with one.
  const hasSymbols =
    raw.flat().filter(({ text }) => INNER_SYMBOL.test(text) && /\d/.test(text)).length > 2;
  const words = withoutButtons(raw).map((line) =>
    line
      .flatMap((word) => (hasSymbols && word.text.length > 5 ? [word] : trimmed(word)))
      .flatMap(parted),
  );
  const hasStuckNumbers = areStuckNumbers(words.flat());
  return lines.map((line, index) => withNumbers(line, words[index] ?? [], hasStuckNumbers));
}
