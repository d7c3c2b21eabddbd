import { type AccountDraft, accountTitle } from '../../account/account.ts';

/** For apps in which every account must have a title, and a lone label is that title. */
export const titleAndUser = (account: AccountDraft): [title: string, user: string] => [
  accountTitle(account) || '?',
  account.issuer && account.name,
];

/** For a place that holds one label only. */
export const joinedLabel = ({ issuer, name }: AccountDraft): string =>
  issuer && name ? `${issuer} (${name})` : issuer || name;

/** Gives each different tag an id, for apps that list their groups apart from the accounts. */
export const groupIds = (tags: readonly (string | undefined)[]): Map<string, string> =>
  new Map(tags.filter((tag) => tag !== undefined).map((tag) => [tag, crypto.randomUUID()]));
