/** Far apart in hue or depth, and each dark enough for white text by WCAG AA. */
export const LETTER_COLOURS = [
  '#d32222',
  '#c2500a',
  '#8f6c00',
  '#557d0b',
  '#0f7a3a',
  '#00807a',
  '#0875b8',
  '#2451e6',
  '#27307f',
  '#7a35e0',
  '#ad1fb8',
  '#d01b6e',
  '#7d1738',
  '#6b4226',
  '#475569',
] as const;

const LONGEST_READ = 100;
const LETTER = /^[\p{L}\p{N}]/u;
/** One character of these scripts fills the tile. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
const segmenter = Intl.Segmenter && new Intl.Segmenter();

function lettersIn(word: string): string[] {
  const graphemes = segmenter
    ? Array.from(segmenter.segment(word), ({ segment }) => segment)
    : (word.match(/\P{M}\p{M}*/gu) ?? []);
  return graphemes.filter((grapheme) => LETTER.test(grapheme));
}

/** A letter whose capital is two letters, such as ß, stays as it is. */
function capital(letter: string): string {
  const upper = letter.toUpperCase();
  return upper.length === letter.length ? upper : letter;
}

/** The initials of a title's first two words, or its first two letters. Empty if it has none. */
export function lettersOf(title: string): string {
  const [[first = '', next = ''] = [], [initial] = []] = title
    .slice(0, LONGEST_READ)
    .normalize('NFC')
    .trim()
    .replace(/^(?:https?:\/\/)?(?:www\.)?/i, '')
    .replace(/(\S)@.*/, '$1')
    .split(/[\s_+-]+/)
    .filter((word) => /[\p{L}\p{N}]/u.test(word))
    .slice(0, 2)
    .map(lettersIn);
  const second = initial ? capital(initial) : next;
  return capital(first) + (WIDE.test(first + second) ? '' : second);
}

/** The colour that a title always gets, whatever its case. */
export function colourOf(title: string): string {
  let hash = 0;
  for (const character of title.trim().slice(0, LONGEST_READ).normalize('NFC').toLowerCase())
    hash = (hash * 131 + (character.codePointAt(0) ?? 0)) % 1_000_003;
  return LETTER_COLOURS[hash % LETTER_COLOURS.length] ?? LETTER_COLOURS[0];
}
