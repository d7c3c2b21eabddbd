import { chacha20 } from '@noble/ciphers/chacha.js';
import { salsa20 } from '@noble/ciphers/salsa.js';
import { type Bytes, decodeBase64, decodeHex, joinBytes } from '../../../crypto/bytes.ts';
import { sha256, sha512 } from '../../../crypto/digest.ts';
import { descendantsOf, type Element, textIn } from '../../markup.ts';
import { Cursor, numberOf, required } from './cursor.ts';
import { isProtected } from './document.ts';
import { keePassErrors } from './errors.ts';

const SALSA20 = 2;
const CHACHA20 = 3;
const SALSA20_NONCE = 'e830094b97205d2a';

/** Decrypts all of a document's protected values, joined. */
export type InnerStream = (values: Bytes) => Promise<Bytes>;

export function innerStreamOf(
  idField: Bytes | undefined,
  keyField: Bytes | undefined,
): InnerStream {
  const id = numberOf(required(idField, 4));
  if (id !== SALSA20 && id !== CHACHA20) throw keePassErrors.unknown_encryption();
  const key = required(keyField);
  return async (values) => {
    if (id === SALSA20)
      return salsa20(await sha256(key), decodeHex(SALSA20_NONCE), values) as Bytes;
    const hash = await sha512(key);
    return chacha20(hash.slice(0, 32), hash.slice(32, 44), values) as Bytes;
  };
}

/** One key stream runs through every protected value, those of attachments and History too. */
export async function unprotect(
  document: Element,
  stream: InnerStream,
): Promise<Map<Element, Bytes>> {
  const values = descendantsOf(document)
    .filter(isProtected)
    .map((element) => ({ element, bytes: decodeBase64(textIn(element)) }));
  const plain = new Cursor(await stream(joinBytes(values.map(({ bytes }) => bytes))));
  return new Map(values.map(({ element, bytes }) => [element, plain.take(bytes.length)]));
}
