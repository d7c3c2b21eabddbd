import { asObject, asText, parseJson } from '../formats/json.ts';
import { syncErrors } from './errors.ts';
import { storeErrors } from './store-errors.ts';

const LOOPBACK = ['localhost', '127.0.0.1'];
// Not a web address, so that no camera app offers to open it. Version 1 is WebDAV's.
const CODE = /^TUMBLER-SYNC (\d+) /;
const GITEA_BRANCH_PAGE = /^((?:\/[^/]+){2,}?)\/src\/branch\/[^/]/;
// The endpoints of services that are known to give each bucket a subdomain.
const KNOWN_ENDPOINT =
  /^s3([.-][\w.-]+)?\.(amazonaws\.com(\.cn)?|backblazeb2\.com|wasabisys\.com)$/;

export type StoreName = 'webdav' | 'github' | 'gitea' | 's3' | 'dropbox' | 'folder';

/** How to reach a store. docs/vault-format.md says what the members hold for each. */
export interface Connection {
  /** Absent for WebDAV, as in the first release. */
  readonly store?: Exclude<StoreName, 'webdav'>;
  /** Which folder, repository or bucket. */
  readonly address: string;
  /** The credential's public part, if it has one. */
  readonly user: string;
  /** The credential's secret part: a password, token or secret key. */
  readonly password: string;
  /** For an S3 service that does not tell its own. */
  readonly region?: string;
}

export const storeOf = ({ store }: Connection): StoreName => store ?? 'webdav';

/** Throws `invalid` for what is no plain web address. */
function parseAddress(typed: string, invalid: () => Error): URL {
  let url: URL;
  try {
    url = new URL(typed.includes('://') ? typed.trim() : `https://${typed.trim()}`);
  } catch {
    // The browser's message would quote what was typed.
    throw invalid();
  }
  if (url.username + url.password + url.search !== '') throw invalid();
  const isLocal = url.protocol === 'http:' && LOOPBACK.includes(url.hostname);
  if (url.protocol !== 'https:' && !isLocal) throw syncErrors.insecure();
  return url;
}

/** A token or key travels in a header, which takes only plain characters. */
function checkKey(typed: string): string {
  if (!/^[ -~]+$/.test(typed.trim())) throw storeErrors.invalid_key();
  return typed.trim();
}

function checkWebDav({ address, user, password }: Connection): Connection {
  const url = parseAddress(address, syncErrors.invalid_address);
  return { address: url.origin + url.pathname.replace(/\/?$/, '/'), user: user.trim(), password };
}

function checkRepository({ store, address, password }: Connection): Connection {
  const isShort = store === 'github' && /^[\w-]+\/[^/]+\/?$/.test(address.trim());
  const typed = isShort ? `github.com/${address.trim()}` : address;
  const { origin, pathname } = parseAddress(typed, storeErrors.invalid_repository);
  const front = (store === 'gitea' && GITEA_BRANCH_PAGE.exec(pathname)?.[1]) || pathname;
  const path = front.replace(/(\.git)?\/?$/, '');
  // Gitea may live under a sub-path.
  const isRepository =
    store === 'github'
      ? origin === 'https://github.com' && /^(\/[\w.-]+){2}$/.test(path)
      : /^(\/[\w.~-]+){2,}$/.test(path);
  if (!isRepository) throw storeErrors.invalid_repository();
  return { store, address: origin + path, user: '', password: checkKey(password) };
}

/** A bucket's address, from an endpoint that may name the bucket too, as consoles show it. */
export function bucketAddress(endpoint: string, bucket: string): string {
  const { protocol, host, pathname } = parseAddress(endpoint, storeErrors.invalid_endpoint);
  const path = bucket.trim().replace(/^s3:\/\/|^\//, '');
  const [name = ''] = path.split('/');
  if (name && !`/${path}/`.startsWith(pathname.replace(/\/?$/, '/')))
    throw storeErrors.endpoint_path();
  // Elsewhere, the host without the bucket's name may be a stranger's.
  const parent = host.startsWith(`${name}.`) ? host.slice(name.length + 1) : '';
  return `${protocol}//${KNOWN_ENDPOINT.test(parent) ? parent : host}/${path}`;
}

function checkBucket({ address, user, password, region = '' }: Connection): Connection {
  const { origin, pathname } = parseAddress(address, storeErrors.invalid_endpoint);
  const path = pathname.replace(/\/?$/, '/');
  if (!/^(\/[\w.-]+)+\/$/.test(path)) throw storeErrors.invalid_bucket();
  if (!/^[\w-]*$/.test(region.trim())) throw storeErrors.wrong_region();
  return {
    store: 's3',
    address: origin + path,
    user: checkKey(user),
    password: checkKey(password),
    ...(region.trim() && { region: region.trim() }),
  };
}

/** The connection alone, tidied. Throws for one that cannot work or is not safe to use. */
export function checkConnection(connection: Connection): Connection {
  const { store, address, user, password } = connection;
  switch (store) {
    case undefined:
      return checkWebDav(connection);
    case 'github':
    case 'gitea':
      return checkRepository(connection);
    case 's3':
      return checkBucket(connection);
    case 'dropbox':
      return { store, address, user: checkKey(user), password: checkKey(password) };
    case 'folder':
      return { store, address, user, password: '' };
    default:
      throw storeErrors.unknown_store();
  }
}

/** What a pairing QR code holds. `undefined` for a folder on this device, which no other can reach. */
export function connectionCode(connection: Connection): string | undefined {
  const { store, address, user, password, region } = connection;
  if (store === 'folder') return undefined;
  const members = JSON.stringify({ store, address, user, password, region });
  return `TUMBLER-SYNC ${store ? 2 : 1} ${members}`;
}

export function readConnectionCode(text: string): Connection {
  const [prefix, version] = CODE.exec(text) ?? [];
  if (!prefix) throw syncErrors.not_a_connection();
  if (version !== '1' && version !== '2') throw storeErrors.unknown_store();
  const { store, address, user, password, region } = asObject(parseJson(text.slice(prefix.length)));
  if (version === '2' && (!store || store === 'folder')) throw syncErrors.not_a_connection();
  return checkConnection({
    store: version === '2' ? (store as Connection['store']) : undefined,
    address: asText(address),
    user: asText(user),
    password: asText(password),
    region: asText(region),
  });
}
