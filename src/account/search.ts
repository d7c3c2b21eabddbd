import type { Account } from './account.ts';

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

export function foldText(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ßæœøłđðıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** Title, name, tags and note, each folded once for as long as the account stays unchanged. */
const foldedTexts = new WeakMap<Account, string[]>();
const WEIGHTS = [8, 4, 3, 1];

function searchableTexts(account: Account): string[] {
  let texts = foldedTexts.get(account);
  if (!texts) {
    const { issuer, name, tags, note } = account;
    texts = [issuer || name, name, tags.join(' '), note].map(foldText);
    foldedTexts.set(account, texts);
  }
  return texts;
}

/** The whole text beats its start, which beats a word's start, which beats anywhere. */
function matchQuality(text: string, word: string): number {
  const at = text.indexOf(word);
  if (at < 0) return 0;
  if (at === 0) return text.length === word.length ? 5 : 4;
  return ' .-_@/(\n'.includes(text.charAt(at - 1)) || text.includes(` ${word}`, at) ? 3 : 1.6;
}

function score(texts: string[], words: string[]): number {
  let total = 0;
  for (const word of words) {
    let best = 0;
    for (let index = 0; index < texts.length; index++) {
      best = Math.max(
        best,
        matchQuality(texts[index] as string, word) * (WEIGHTS[index] as number),
      );
    }
    if (best === 0) return 0;
    total += best;
  }
  return total;
}

/** The accounts that hold every word of the query, best match first, else in the order given. */
export function searchAccounts(accounts: readonly Account[], query: string): readonly Account[] {
  const words = foldText(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return accounts;
  // There are few distinct scores, so grouping by them is quicker than sorting.
  const byScore = new Map<number, Account[]>();
  for (const account of accounts) {
    const points = score(searchableTexts(account), words);
    const peers = byScore.get(points);
    if (peers) peers.push(account);
    else if (points > 0) byScore.set(points, [account]);
  }
  const groups = [...byScore].sort(([a], [b]) => b - a).map(([, group]) => group);
  return ([] as Account[]).concat(...groups);
}
