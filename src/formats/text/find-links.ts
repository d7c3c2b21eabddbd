import { fileErrors, textErrors } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { explainForeignLink } from './foreign-links.ts';
import { isUnmistakableKey } from './key-shape.ts';
import { issuerIn, mayGoOn, type NextWord, valueEnd } from './link-end.ts';
import { LINK_START } from './link-start.ts';
import { joinEscapedLinks, unwrapLine, withQuestionMark } from './link-wrappings.ts';
import { decodeMail } from './quoted-printable.ts';

/** Above any link with an embedded icon. */
export const LONGEST_LINK = 200_000;
const MOST_LINES = 3_000;
const MOST_WORDS = 200;

const CODE_NAMES = ['secret', 'algorithm', 'digits', 'period', 'counter', 'encoder', 'pin'];
const NAMES = [...CODE_NAMES, 'issuer', 'image', 'codedisplay', 'data', 'lock', 'color', 'icon'];
const PARAMETER = new RegExp(`(?:[?&]|amp;|#38;|#x26;|\\\\u0026)(${NAMES.join('|')})=`, 'gi');
const MORE_SETTINGS = new RegExp(`^[^?]*&(?:amp;)?(?:${CODE_NAMES.join('|')})=`, 'i');
const LOOSE_PARAMETER = new RegExp(`^(?:${CODE_NAMES.join('|')})=`, 'i');
const BLANKS = /^[\s\p{Cf}\p{Cc}]+|(?<![\s\p{Cf}\p{Cc}])[\s\p{Cf}\p{Cc}]+$/gu;

export interface FoundLink {
  /** A link; or a line that is none, but may be an account that must not vanish unsaid. */
  readonly text: string;
  /** Set when the link may lack a part that changes its codes. */
  readonly isDoubtful?: boolean;
}

export interface FoundLinks {
  readonly links: FoundLink[];
  /** Whether more than links, comments and a title stood in the text. */
  readonly hasOtherText: boolean;
}

interface Taken extends FoundLink {
  /** How many of the following lines were part of it. */
  readonly lines: number;
  readonly leavesText?: boolean;
}

const hasLink = (line: string): boolean => line.search(LINK_START) >= 0;
const isComment = (line: string): boolean => /^#(?!\d)/.test(line);
const hasSecret = (link: string): boolean => /[?&;](?:secret|data)=|^steam:/i.test(link);

/** In a table's row, what follows the link's cell may be anything, a password included. */
function withinCell(link: string, before: string): string {
  const query = Math.max(link.indexOf('?'), 0);
  const ends = [
    /\t|[\s,;("']https?:\/\//,
    ...(/[,;"|]/.test(before) ? [new RegExp(`(?<!&amp)[${before}]`)] : []),
  ]
    .map((pattern) => link.slice(query).search(pattern))
    .filter((end) => end > 0 && !MORE_SETTINGS.test(link.slice(query + end)));
  return link.slice(0, query + Math.min(link.length, ...ends));
}

/** How many lines are plainly more of the link, because they or later ones name its parameters. */
function wrappedLines(first: string, following: readonly string[]): number {
  let [link, count, isComplete] = [first, 0, hasSecret(first)];
  for (const [index, line] of following.entries()) {
    if (/^\w+:\/\//.test(line) || (isComplete && /\?\w+=/.test(line))) break;
    const seam = link.slice(-20);
    link = seam + withinCell(line, '');
    const names = [...link.matchAll(PARAMETER)];
    if (names.some((name) => name.index + name[0].length > seam.length)) count = index + 1;
    isComplete ||= hasSecret(link);
    if (/\s/.test(line) && isComplete && count <= index) break;
  }
  return count;
}

/** A field turns a pasted line break into a space, wherever that falls. */
const withoutStraySpaces = (link: string): string =>
  link
    .replace(/(?<=[?&;])[a-z ]{3,14}(?==)/gi, (name) =>
      NAMES.includes(name.replaceAll(' ', '').toLowerCase()) ? name.replaceAll(' ', '') : name,
    )
    .replace(
      /(?<=[?&;](?:secret|algorithm|digits|period|counter)=)[a-z\d ]{1,200}(?=&[\w;]+=)/gi,
      (value) => value.replaceAll(' ', ''),
    );

/** The words after a value, up to the first punctuation, or the end of the first line of several words. */
function wordsAfter(rest: string): NextWord[] {
  const words: NextWord[] = [];
  const lines = rest.split('\n');
  for (const [line, content] of lines.entries()) {
    const texts = content.split(/\s+/, MOST_WORDS).filter(Boolean);
    for (const [at, word] of texts.entries()) {
      const text = /^[^,;|"'<>()[\]”»`*]*/.exec(word)?.[0]?.replace(/[.!?:]$/, '') ?? '';
      words.push({
        text,
        line,
        standsApart: at < texts.length - 1 || (line > 1 && !lines[line - 1]),
      });
      if (text !== word) return words;
    }
    if (line > 0 && texts.length > 1) break;
  }
  return words;
}

/** Ends in the first letters of a setting, so more was to come. */
function isCutShort(link: string): boolean {
  const start = /&(?:amp;)?([a-z]+)$/.exec(link.slice(-20))?.[1];
  return start !== undefined && CODE_NAMES.some((name) => name.startsWith(start));
}

/** `link` has all its parameters, but its last value may go on in the `following` lines, or end early. */
function withLastValue(link: string, following: readonly string[]): Taken {
  const last = [...link.matchAll(PARAMETER)].at(-1);
  const isSteam = /^steam:/i.test(link);
  if (!last && !isSteam) return { text: link, lines: 0 };
  const name = last?.[1]?.toLowerCase() ?? 'secret';
  const head = link.slice(0, last ? last.index + last[0].length : 'steam://'.length);
  const tail = link.slice(head.length);
  const rest = [tail, ...following].join('\n');
  const isLoose = (lines: number): boolean =>
    LOOSE_PARAMETER.test(following.slice(lines, lines + 2).find(Boolean) ?? '');
  const leaves = (value: string): boolean => /\w/.test(tail.slice(value.length));
  const value =
    name === 'issuer'
      ? issuerIn(rest, /^[^?]*?\/\/\w+\/([^?]*)/.exec(link)?.[1] ?? '')
      : (/^(?:&#?\w+;|[^\s,;|"'<>)\]”»`*])*/.exec(tail)?.[0] ?? '');
  const isDoubtful = isCutShort(head + value);
  if (name === 'issuer') {
    const lines = value.split('\n').length - 1;
    const text = head + value.replaceAll('\n', '');
    return { text, lines, isDoubtful: isDoubtful || isLoose(lines), leavesText: leaves(value) };
  }
  // Ente and Google leave spaces in these, and their readers check what they get.
  if (['codedisplay', 'data'].includes(name) && /^[\s"]*\w/.test(tail.slice(value.length)))
    return { text: link, lines: 0 };
  const ends = /^\S/.test(tail.slice(value.length)) || /[&.!?:]$|&/.test(value);
  const words = ends ? [] : wordsAfter(rest.slice(value.length));
  const verdict = valueEnd(name, value, words);
  if (verdict === 'doubtful') return { text: head + value, lines: 0, isDoubtful: true };
  const taken = words.slice(0, verdict);
  const lines = taken.at(-1)?.line ?? 0;
  const text = head + (value + taken.map((word) => word.text).join('')).replace(/[.!?:]$/, '');
  const isHalf =
    name === 'secret' && taken.length === 0 && mayGoOn(value, rest.slice(value.length));
  return {
    text,
    lines,
    isDoubtful:
      isDoubtful || isHalf || isLoose(lines) || LOOSE_PARAMETER.test(words[verdict]?.text ?? ''),
    leavesText: taken.length === 0 && leaves(value),
  };
}

function takeLink(start: string, before: string, following: readonly string[]): Taken {
  if (start.length > LONGEST_LINK) return { text: start, lines: 0 };
  const cell = withinCell(start, before);
  const first = withQuestionMark(cell);
  const isOpen = cell === start;
  const count = isOpen ? wrappedLines(first, following) : 0;
  const whole = first + following.slice(0, count).join('');
  const link = whole === start ? cell : withinCell(whole, before);
  const taken = withLastValue(
    link.includes(' ') ? withoutStraySpaces(link) : link,
    isOpen && link === whole ? following.slice(count) : [],
  );
  return {
    ...taken,
    lines: count + taken.lines,
    leavesText: taken.leavesText || /\w/.test(start.slice(first.length + 6)),
  };
}

export function mayBeAccount(line: string): boolean {
  const words = [line.replace(/[ -]/g, ''), ...line.slice(0, 500).split(/[\s,;:"]+/)];
  const isKey = (word: string): boolean => isUnmistakableKey(word.slice(0, 200).toUpperCase());
  const foreign = explainForeignLink(line)?.key;
  const isOtherLink = foreign
    ? foreign !== textErrors.web_link.key
    : /^(?!https?:)[\w-]+:\/\//.test(line);
  return words.some(isKey) || /secret=/i.test(line) || isOtherLink;
}

/** Without a reply's `>` and a shell's `\`, and with one empty line for each run of blank ones. */
function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (const [raw] of text.matchAll(/\n\n|[^\n]+/g)) {
    const line = unwrapLine(raw.replace(BLANKS, '').replace(/^[>\s]+|\s?\\$/g, ''));
    if ((line !== '' || lines.at(-1)) && lines.push(line) > 10 * LIMITS.entries) throw tooMany();
  }
  return lines;
}

const tooMany = (): Error => fileErrors.too_many_entries({ limit: LIMITS.entries });

function linesAfter(lines: readonly string[], at: number): string[] {
  const following: string[] = [];
  for (let next = at + 1; following.length < MOST_LINES; next++) {
    const line = lines[next];
    if (line === undefined || isComment(line) || hasLink(line)) break;
    following.push(line);
  }
  return following;
}

/** Finds the links in a text, however they are separated, quoted, wrapped or surrounded. */
export function findLinks(raw: string): FoundLinks {
  const { text, mayBeEncoded } = decodeMail(raw);
  const lines = linesOf(joinEscapedLinks(text.replace(/<wbr ?\/?>/gi, '')));
  const links: FoundLink[] = [];
  let hasOtherText = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as string;
    if (line === '' || isComment(line)) continue;
    const starts: number[] = [];
    for (const { index } of line.matchAll(LINK_START))
      if (starts.push(index) + links.length > LIMITS.entries) throw tooMany();
    if (starts.length === 0 && mayBeAccount(line) && links.push({ text: line }) > LIMITS.entries)
      throw tooMany();
    hasOtherText ||= starts.length === 0 ? at > 0 : /[a-z]/i.test(line.slice(0, starts[0]));
    for (const [index, start] of starts.entries()) {
      const end = starts[index + 1];
      const following = end === undefined ? linesAfter(lines, at) : [];
      const taken = takeLink(line.slice(start, end), line.charAt(start - 1), following);
      links.push({ text: taken.text, isDoubtful: taken.isDoubtful || mayBeEncoded(taken.text) });
      hasOtherText ||= taken.leavesText === true;
      at += taken.lines;
    }
  }
  return { links, hasOtherText };
}

/** Quickly, without working out where each ends. */
export const holdsLink = (text: string): boolean =>
  hasLink(text) || /(?:^|[\s=/])otpauth[\w-]{0,20}(?::\/\/|%3a|%253a)/i.test(text);

const SCHEME = /otpauth[\w-]{0,12}(?::\/\/|%3a|%253a)/i;

/** Where a line break has cut a link's very start. What looks like a key there is a piece of that link. */
export const holdsBrokenLink = (text: string): boolean =>
  !SCHEME.test(text) && SCHEME.test(text.replace(/[\s>=]+/g, ''));
