import type { StoreName } from './connection.ts';

/** What a store's sign-in calls itself in an authenticator, by the store's name and address. */
const ISSUERS: readonly (readonly [place: RegExp, issuer: RegExp])[] = [
  [/^github /, /\bgithub\b/],
  [/^gitea /, /\b(gitea|forgejo)\b/],
  [/^dropbox /, /\bdropbox\b/],
  [/\.amazonaws\.com\//, /\b(aws|amazon web services)\b/],
  [/\.cloudflarestorage\.com\//, /\bcloudflare\b/],
  [/\.backblazeb2\.com\//, /\bbackblaze\b/],
  [/\/remote\.php\//, /\b(nextcloud|owncloud)\b/],
];

/** Whether an account with this issuer looks like the second factor of the store's own sign-in. */
export function guardsStore(issuer: string, store: StoreName, address = ''): boolean {
  const name = issuer.trim().toLowerCase();
  if (ISSUERS.some(([place, known]) => place.test(`${store} ${address}`) && known.test(name)))
    return true;
  const host = /^https?:\/\/([^/:]+)/.exec(address)?.[1];
  if (!host) return false;
  const domain = host.split('.').slice(-2);
  return name.includes(host) || name === domain.join('.') || name === domain[0];
}
