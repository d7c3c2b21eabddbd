import { type Account, accountTitle } from './account.ts';

export function sortByName(accounts: readonly Account[], locale: string): Account[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return [...accounts].sort(
    (a, b) =>
      compare(accountTitle(a), accountTitle(b)) || compare(a.name, b.name) || compare(a.id, b.id),
  );
}
