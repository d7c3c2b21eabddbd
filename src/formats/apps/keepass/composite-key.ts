import {
  type Bytes,
  concatBytes,
  decodeBase64,
  decodeHex,
  encodeHex,
  encodeUtf8,
  isHex,
} from '../../../crypto/bytes.ts';
import { sha256 } from '../../../crypto/digest.ts';
import { decodeText } from '../../decode-text.ts';
import { childAt, type Element, parseMarkup, textIn } from '../../markup.ts';
import type { Unlocker } from '../../unlocker.ts';
import { headOf } from '../binary.ts';
import { keePassErrors } from './errors.ts';

const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

function parseXmlKeyFile(file: Bytes): Element | undefined {
  const text = decodeText(file);
  if (!text?.includes('<KeyFile')) return undefined;
  try {
    return childAt(parseMarkup(text, 'xml'), 'KeyFile');
  } catch {
    // To KeePass, broken XML is a key file like any other.
    return undefined;
  }
}

async function keyInXml(data: Element, version: string): Promise<Bytes> {
  const text = withoutSpaces(textIn(data));
  if (/^1\.0/.test(version) && /^[a-z\d+/]{43}=?$/i.test(text)) return decodeBase64(text);
  if (!/^2\.0/.test(version) || !isHex(text)) throw keePassErrors.bad_key_file();
  const key = decodeHex(text);
  const hash = withoutSpaces(data.attributes.Hash ?? '').toLowerCase();
  if (!encodeHex(await sha256(key)).startsWith(hash)) throw keePassErrors.bad_key_file();
  return key;
}

async function keyOfFile(file: Bytes): Promise<Bytes> {
  const xml = parseXmlKeyFile(file);
  const data = childAt(xml, 'Key', 'Data');
  if (data) return keyInXml(data, textIn(childAt(xml, 'Meta', 'Version')).trim());
  if (file.length === 32) return file;
  const text = headOf(file, 64);
  return file.length === 64 && isHex(text) ? decodeHex(text) : sha256(file);
}

/** What may go into the key derivation, likeliest first. */
export async function compositeKeys(unlocker: Unlocker): Promise<Bytes[]> {
  const fileKey = unlocker.keyFile ? await keyOfFile(unlocker.keyFile) : new Uint8Array();
  const withoutPassword = await sha256(fileKey);
  if (unlocker.keyFile && !unlocker.hasPassword) return [withoutPassword];
  const password = unlocker.password();
  const withPassword = await sha256(concatBytes(await sha256(encodeUtf8(password)), fileKey));
  // KeePass tells an empty password from none, which an empty field cannot.
  return password === '' ? [withoutPassword, withPassword] : [withPassword];
}
