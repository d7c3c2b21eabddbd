import { inPlainDigits } from '../otp/base32.ts';
import type { Account } from './account.ts';
import { type Addressed, type BrandNames, byAddress, domainsOf } from './address-search.ts';
import { otherNamesOf } from './other-names.ts';
import { mayHaveSlip, slipFinder } from './slips.ts';
import { hostOf } from './websites.ts';

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ς: 'σ',
};

const KATAKANA_OFFSET = 0x60;

export function foldText(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower;
  return (
    inPlainDigits(lower)
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      // An input method shows hiragana while a name in katakana is being typed.
      .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
      .replace(/[ßæœøłđðıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
  );
}

/** What a search looks at. */
export type Labelled = Pick<Account, 'issuer' | 'name' | 'tags' | 'note' | 'websites'>;

interface Searchable extends Addressed {
  /** Title, name, tags and note. */
  readonly texts: readonly string[];
  /** The title's initials and the service's other names, each after a space. */
  readonly otherNames: string;
  readonly websites: readonly string[];
  /** All of its words at once, so that one look rules most accounts out. */
  readonly everything: string;
}

/** Folded once for as long as the account stays unchanged. */
const searchables = new WeakMap<Labelled, Searchable>();
const WEIGHTS = [8, 4, 3, 1];
/** Above any match in a text. */
const OWN_WEBSITE = 50;

/** "boa" for "Bank of America", and "gh" for "GitHub". */
export function initialsOf(title: string): string {
  const initials = title.match(/(?<![\p{L}\p{M}\p{N}])[\p{L}\p{N}]|(?<=\p{Ll})\p{Lu}/gu) ?? [];
  return initials.length > 1 ? foldText(initials.join('')) : '';
}

function searchableOf(account: Labelled): Searchable {
  let searchable = searchables.get(account);
  if (!searchable) {
    const { issuer, name, tags, note, websites } = account;
    const title = issuer || name;
    const texts = [title, name, tags.join(' '), note].map(foldText);
    const otherNames = ` ${issuer && initialsOf(issuer)} ${otherNamesOf(texts[0] as string)}`;
    const domains = domainsOf(websites);
    const everything = [...texts, otherNames, domains].join(' ');
    searchable = { texts, title: texts[0] as string, otherNames, websites, domains, everything };
    searchables.set(account, searchable);
  }
  return searchable;
}

/** The whole text beats its start, which beats a word's start, which beats anywhere. */
function matchQuality(text: string, word: string): number {
  const at = text.indexOf(word);
  if (at < 0) return 0;
  if (at === 0) return text.length === word.length ? 5 : 4;
  return ' .-_@/(\n'.includes(text.charAt(at - 1)) || text.includes(` ${word}`, at) ? 3 : 1.6;
}

function literalScore({ texts }: Searchable, word: string): number {
  let best = 0;
  for (let index = 0; index < texts.length; index++) {
    best = Math.max(best, matchQuality(texts[index] as string, word) * (WEIGHTS[index] as number));
  }
  return best;
}

/** Scores a word that an account does not hold as it was typed; 0 if it cannot have been meant. */
type Guess = (searchable: Searchable) => number;

/** One word of a query. */
interface Term {
  readonly word: string;
  /** Where the word can be read as a web address. */
  readonly host: string | undefined;
  readonly guess: Guess;
  /** Whether it can match only an account that holds it as it is spelt. */
  readonly isLiteral: boolean;
}

function termOf(typed: string, brandNames?: BrandNames): Term {
  const word = foldText(typed);
  // From the word as typed: without its accents, a host is someone else's.
  const host = hostOf(typed);
  const start = ` ${word}`;
  const named: Guess = ({ otherNames, domains }) =>
    otherNames.includes(start) || domains.includes(start) ? 8 : 0;
  if (!host) return { word, host, guess: named, isLiteral: true };
  const addressed = byAddress(host, brandNames);
  const guess: Guess = (searchable) => addressed(searchable) || named(searchable);
  return { word, host, guess, isLiteral: false };
}

function withSlipForgiven(term: Term): Term {
  if (!mayHaveSlip(term.word)) return term;
  const hasNearly = slipFinder(term.word);
  const guess: Guess = (searchable) => {
    const { texts, otherNames } = searchable;
    if (hasNearly(texts[0] as string)) return 8;
    if (hasNearly(texts[1] as string) || hasNearly(otherNames)) return 4;
    return term.guess(searchable);
  };
  return { ...term, guess, isLiteral: false };
}

/** Above 1 when every word is there as typed, below it when one was guessed, and 0 for no match. */
function score(searchable: Searchable, terms: readonly Term[]): number {
  let total = 0;
  let isGuessed = false;
  for (let index = 0; index < terms.length; index++) {
    const { word, host, guess, isLiteral } = terms[index] as Term;
    if (isLiteral && !searchable.everything.includes(word)) return 0;
    const isOwn = host !== undefined && searchable.websites.includes(host);
    const literal = isOwn ? OWN_WEBSITE : literalScore(searchable, word);
    const points = literal || guess(searchable);
    if (points === 0) return 0;
    isGuessed ||= literal === 0;
    total += points;
  }
  return isGuessed ? total / (total + 1) : total;
}

function rank<One extends Labelled>(accounts: readonly One[], terms: readonly Term[]): One[] {
  // There are few distinct scores, so grouping by them is quicker than sorting.
  const byScore = new Map<number, One[]>();
  for (const account of accounts) {
    const points = score(searchableOf(account), terms);
    const peers = byScore.get(points);
    if (peers) peers.push(account);
    else if (points > 0) byScore.set(points, [account]);
  }
  const groups = [...byScore].sort(([a], [b]) => b - a).map(([, group]) => group);
  return ([] as One[]).concat(...groups);
}

const termsOf = (query: string, brandNames?: BrandNames): Term[] =>
  query
    .split(/\s+/)
    .map((typed) => termOf(typed, brandNames))
    .filter(({ word }) => word.trim() !== '');

/** Whether an account that a search found is only spelt much like what was asked for. */
export function isNearMiss(account: Account, query: string): boolean {
  const [searchable, terms] = [searchableOf(account), termsOf(query)];
  return score(searchable, terms) === 0 && score(searchable, terms.map(withSlipForgiven)) > 0;
}

/**
 * The accounts that hold every word of the query, best match first, else in the order given. After
 * them come those known by such initials, names or addresses. Only if there are none is a slip forgiven.
 */
export function searchAccounts<One extends Labelled>(
  accounts: readonly One[],
  query: string,
  brandNames?: BrandNames,
): readonly One[] {
  const terms = termsOf(query, brandNames);
  if (terms.length === 0) return accounts;
  const found = rank(accounts, terms);
  if (found.length > 0 || !terms.some(({ word }) => mayHaveSlip(word))) return found;
  return rank(accounts, terms.map(withSlipForgiven));
}

/** Like `searchAccounts`, for where nobody sees what was found: it forgives no slip. */
export function searchWithoutSlips<One extends Labelled>(
  accounts: readonly One[],
  query: string,
): readonly One[] {
  const terms = termsOf(query);
  return terms.length === 0 ? accounts : rank(accounts, terms);
}
