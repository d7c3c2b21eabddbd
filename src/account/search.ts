import type { Account } from './account.ts';

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The accounts whose labels hold every word of the query, ignoring case and accents. */
export function searchAccounts(accounts: readonly Account[], query: string): readonly Account[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return accounts;
  return accounts.filter(({ issuer, name }) => {
    const labels = fold(`${issuer} ${name}`);
    return words.every((word) => labels.includes(word));
  });
}
