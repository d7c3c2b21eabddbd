import { type AccountDraft, accountTitle } from '../../account/account.ts';
import { exactKey } from '../../account/duplicates.ts';
import { otherNamesOf } from '../../account/other-names.ts';
import {
  foldText,
  initialsOf,
  type Labelled,
  searchAccounts,
  searchWithoutSlips,
} from '../../account/search.ts';
import type { Message } from '../../i18n/message.ts';
import { quotable } from '../terminal.ts';
import type { AccountName, Refusal } from './source.ts';
import { codeTexts } from './texts.ts';

export type Choosable = AccountDraft & Labelled;

/** All that a vault or a file holds. */
interface Holdings<One extends Choosable> {
  readonly accounts: readonly One[];
  /** The labels of entries that could not be read. */
  readonly skipped?: readonly string[];
  /** Whether there are more, of which not even a label is known. */
  readonly hasUnread: boolean;
}

export const labelOf = ({ issuer, name }: AccountName): string => `${issuer} ${name}`.trim();

const nameOf = ({ issuer, name }: AccountName): AccountName => ({ issuer, name });

export const refuse = (refusal: Message, candidates: readonly AccountName[] = []): Refusal => ({
  refusal,
  candidates: candidates.map(nameOf),
});

/** "AWS: prod" and "aws (prod)" are both "aws prod". */
const plain = (text: string): string =>
  foldText(text)
    .replace(/[\s:()]+/g, ' ')
    .trim();

type Naming = (account: AccountName, query: string) => boolean;

const isInOrder: Naming = ({ issuer, name }, query) => plain(`${issuer} ${name}`) === query;
const isReversed: Naming = ({ issuer, name }, query) => plain(`${name} ${issuer}`) === query;
const isWholeName: Naming = (account, query) =>
  isInOrder(account, query) || isReversed(account, query);

/** "aws prod" for "Amazon Web Services", which is how AWS itself names the account. */
const isByInitials: Naming = ({ issuer, name }, query) =>
  isWholeName({ issuer: initialsOf(issuer), name }, query);

/**
 * The ways for a query to name an account exactly. The whole name comes first, or an account with
 * only an issuer could never be told from others of that issuer.
 */
const EXACT_NAMES: Naming[] = [
  isInOrder,
  isReversed,
  ({ issuer, name }, query) => plain(issuer) === query || plain(name) === query,
  isByInitials,
];

const spaced = (text: string): string => ` ${text} `.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ');

/** Whether the query names the account's service in whole words: "github" does for "github.com", "prod" for "Product Hunt" does not. */
function namesService(account: AccountName, query: string): boolean {
  const title = accountTitle(account);
  const names = spaced(`${foldText(title)} ${initialsOf(title)} ${otherNamesOf(foldText(title))}`);
  const isWords = spaced(query) !== ' ' && names.includes(spaced(query));
  return isWords || isWholeName(account, query) || isByInitials(account, query);
}

const isNameAlone: Naming = (account, query) =>
  plain(account.name) === query && !isWholeName(account, query);

function exactAmong<One extends Choosable>(accounts: readonly One[], query: string): One[] {
  // The search keeps the query's colons and brackets, which an exact name may add.
  const found = query ? searchWithoutSlips(accounts, query) : [];
  for (const isNamed of EXACT_NAMES) {
    const named = found.filter((account) => isNamed(account, query));
    if (named.length === 0) continue;
    // "aws" is the name of "Bitwarden aws", but may as well mean "Amazon Web Services root".
    return named.every((one) => isNameAlone(one, query))
      ? found.filter((one) => named.includes(one) || namesService(one, query))
      : named;
  }
  return [];
}

/** Whether the account that the query names best is in the trash, so that a neighbour would stand in for it. */
function meansTrashed(accounts: readonly Choosable[], exact: Choosable[], query: string): boolean {
  const trash = accounts.filter(({ trashed }) => trashed);
  if (exact.length === 0) return exactAmong(trash, query).length > 0;
  return (
    exact.every((one) => isNameAlone(one, query)) && trash.some((one) => namesService(one, query))
  );
}

/** Two entries with the same labels and codes are one account. Two counters are not. */
function withoutTwins<One extends Choosable>(accounts: readonly One[]): readonly One[] {
  if (accounts.length < 2) return accounts;
  const firsts = new Map<string | One, One>();
  for (const account of accounts) {
    const key = account.type === 'hotp' ? account : exactKey(account);
    if (!firsts.has(key)) firsts.set(key, account);
  }
  return [...firsts.values()];
}

/** A skipped entry's label may be only its issuer, so it also counts when the query says more. */
function mayMean(query: string, label: string): boolean {
  const entry = { issuer: label, name: '', note: '', tags: [], websites: [] };
  return (
    searchWithoutSlips([entry], query).length > 0 || ` ${query} `.includes(` ${plain(label)} `)
  );
}

const listed = <One extends Choosable>(accounts: readonly One[]): One[] =>
  accounts.filter(({ trashed }) => !trashed);

export const findNames = (accounts: readonly Choosable[], words: string[]): AccountName[] =>
  searchWithoutSlips(listed(accounts), words.join(' ')).map(nameOf);

function explainNoMatch(
  { accounts, hasUnread }: Holdings<Choosable>,
  typed: string,
  words: string,
): Refusal {
  const live = listed(accounts);
  const near = searchAccounts(live, typed);
  if (hasUnread) return refuse(codeTexts.noMatchUnread({ words }), near);
  if (near.length > 0) return refuse(codeTexts.nearMatch({ words }), near);
  if (searchWithoutSlips(accounts, typed).length > 0) return refuse(codeTexts.inTrash({ words }));
  return refuse(live.length > 0 ? codeTexts.noMatch({ words }) : codeTexts.noAccounts(), live);
}

/** The one account that the words mean. Nobody sees the choice, so any doubt is a refusal. */
export function chooseAccount<One extends Choosable>(
  holdings: Holdings<One>,
  given: string[],
): { account: One; caution?: Message } | Refusal {
  const { accounts, skipped = [], hasUnread } = holdings;
  const typed = given.join(' ');
  const query = plain(typed);
  const words = given.map(quotable).join(' ');
  const live = listed(accounts);
  const exact = exactAmong(live, query);
  const found = exact.length > 0 ? exact : query ? searchWithoutSlips(live, typed) : [];
  if (found.length > 0 && meansTrashed(accounts, exact, query))
    return refuse(codeTexts.exactInTrash({ words }), found);
  const matches = withoutTwins(found);
  const [account] = matches;
  const isWhole = account !== undefined && isWholeName(account, query);

  if (matches.length > 1) {
    const areNamesakes = new Set(matches.map((one) => plain(labelOf(one)))).size === 1;
    return refuse(areNamesakes ? codeTexts.namesakes() : codeTexts.several({ words }), matches);
  }
  const label = skipped.find((one) => (isWhole ? plain(one) === query : mayMean(query, one)));
  if (label !== undefined) {
    const hasOther = account && !isWhole;
    return hasOther
      ? refuse(codeTexts.maybeSkipped({ words, label }), matches)
      : refuse(codeTexts.skipped({ label }));
  }
  if (!account) return explainNoMatch(holdings, typed, words);
  if (exact.length === 0 && searchWithoutSlips([{ ...account, note: '' }], typed).length === 0)
    return refuse(codeTexts.onlyInNote({ words }), matches);
  if (!hasUnread || isWhole) return { account };
  if (exact.length === 0) return refuse(codeTexts.maybeUnread({ words }), matches);
  return { account, caution: codeTexts.someUnread({ label: labelOf(account) }) };
}
