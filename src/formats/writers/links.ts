import type { AccountDraft } from '../../account/account.ts';
import { buildOtpauthLink } from '../../otp/build-link.ts';

export const writeLinkList = (accounts: readonly AccountDraft[]): string =>
  accounts.map((account) => `${buildOtpauthLink(account)}\n`).join('');

/** For Bitwarden and Proton, which know a Steam account only as `steam://KEY`. */
export const linkOrSteamKey = (account: AccountDraft): string =>
  account.type === 'steam' ? `steam://${account.secret}` : buildOtpauthLink(account);
