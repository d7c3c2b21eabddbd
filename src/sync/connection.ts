import { asObject, asText, parseJson } from '../formats/json.ts';
import { syncErrors } from './errors.ts';

const LOOPBACK = ['localhost', '127.0.0.1'];
// Not a web address, so that no camera app offers to open it.
const CODE_PREFIX = 'TUMBLER-SYNC 1 ';

export interface Connection {
  /** Of the folder, ending in a slash. */
  readonly address: string;
  readonly user: string;
  readonly password: string;
}

function parseAddress(typed: string): URL {
  try {
    const url = new URL(typed.includes('://') ? typed.trim() : `https://${typed.trim()}`);
    if (url.username + url.password + url.search === '') return url;
  } catch {
    // The browser's message would quote what was typed.
  }
  throw syncErrors.invalid_address();
}

export function checkConnection({ address, user, password }: Connection): Connection {
  const url = parseAddress(address);
  const isLocal = url.protocol === 'http:' && LOOPBACK.includes(url.hostname);
  if (url.protocol !== 'https:' && !isLocal) throw syncErrors.insecure();
  return { address: url.origin + url.pathname.replace(/\/?$/, '/'), user: user.trim(), password };
}

export const connectionCode = ({ address, user, password }: Connection): string =>
  CODE_PREFIX + JSON.stringify({ address, user, password });

export function readConnectionCode(text: string): Connection {
  if (!text.startsWith(CODE_PREFIX)) throw syncErrors.not_a_connection();
  const { address, user, password } = asObject(parseJson(text.slice(CODE_PREFIX.length)));
  return checkConnection({
    address: asText(address),
    user: asText(user),
    password: asText(password),
  });
}
