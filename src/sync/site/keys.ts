// The keys of the site's storage. docs/protocols.md has their table.
import {
  type Bytes,
  decodeBase64,
  decodeHex,
  decodeUtf8,
  encodeBase64,
  encodeHex,
  encodeUtf8,
} from '../../crypto/bytes.ts';
import { sha256Hex } from '../../crypto/digest.ts';
import { expandKey } from '../../crypto/hkdf.ts';
import { unwrapBytes, wrapBytes } from '../../crypto/key-wrap.ts';
import { seal, unseal } from '../../crypto/seal.ts';
import { importAndWipe } from '../../vault/slots.ts';
import type { Connection } from '../store.ts';

export const SITE_KIND = 'site';
export const SECRET_LENGTH = 32;

/** A site's storage, before any place in it is known. */
export interface Site {
  readonly address: string;
  readonly invitation?: string;
}

const derive = (secret: Bytes, label: string): Promise<Bytes> =>
  expandKey(secret, new Uint8Array(), `tumbler ${label}`);

function fromBase64(text: string): Bytes {
  try {
    return decodeBase64(text);
  } catch {
    // No bytes open as nothing.
    return new Uint8Array();
  }
}

export const secretOf = ({ password }: Connection): Bytes => decodeHex(password);

export const tokenOf = async (secret: Bytes): Promise<string> =>
  encodeHex(await derive(secret, 'site token'));

/** The address names the place, so that two places at one site are two stores to the rest of sync. */
export const connectionTo = async (site: Site, secret: Bytes): Promise<Connection> => ({
  store: SITE_KIND,
  address: `${site.address}#${await sha256Hex(await tokenOf(secret))}`,
  user: site.invitation ?? '',
  password: encodeHex(secret),
});

export const placeOf = ({ address }: Connection): string => address.split('#')[1] ?? '';

export const siteOf = ({ address, user }: Connection): Site => ({
  address: address.split('#')[0] ?? '',
  invitation: user,
});

/** The page of the server that has this storage. */
export const homePageOf = ({ address }: Site): string => new URL('..', address).href;

/** A copy on this computer is lost along with it. */
export const isOnThisComputer = ({ address }: Pick<Connection, 'address'>): boolean =>
  /^((.+\.)?localhost\.?|127(\.\d+){3}|\[::1\])$/.test(new URL(address).hostname);

const fileKeyOf = async (connection: Connection): Promise<CryptoKey> =>
  importAndWipe(await derive(secretOf(connection), 'site file key'));

const fileContext = (connection: Connection, name: string): string =>
  `tumbler/site/${placeOf(connection)}/${name}`;

export async function sealFile(
  connection: Connection,
  name: string,
  text: string,
): Promise<string> {
  const key = await fileKeyOf(connection);
  return encodeBase64(await seal(key, encodeUtf8(text), fileContext(connection, name)));
}

/** Empty for a body that was altered, or moved from another name, which then reads as a damaged file. */
export async function openFile(
  connection: Connection,
  name: string,
  body: string,
): Promise<string> {
  const key = await fileKeyOf(connection);
  const plaintext = await unseal(key, fromBase64(body), fileContext(connection, name));
  return plaintext ? decodeUtf8(plaintext) : '';
}

export interface TicketKeys {
  readonly id: string;
  wrap(contents: Bytes): Promise<string>;
  unwrap(sealed: string): Promise<Bytes | undefined>;
}

/** `secret` is a recovery code's bytes, or a passkey's PRF output. */
export async function ticketKeys(kind: 'code' | 'passkey', secret: Bytes): Promise<TicketKeys> {
  const key = await derive(secret, `${kind} ticket key`);
  return {
    id: encodeHex(await derive(secret, `${kind} ticket id`)),
    wrap: async (contents) => encodeBase64(await wrapBytes(key, contents)),
    unwrap: (sealed) => unwrapBytes(key, fromBase64(sealed)),
  };
}
