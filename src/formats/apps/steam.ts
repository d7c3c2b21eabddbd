import { decodeBase64 } from '../../crypto/bytes.ts';
import { readEntries } from '../entries.ts';
import { asArray, asObject, asText } from '../json.ts';
import type { Reader } from '../reader.ts';
import { looksRandom } from './binary.ts';
import { steamErrors } from './errors.ts';
import { base64Part } from './sealed-parts.ts';

const app = 'Steam';
const BLOCK_BYTES = 16;
/** In characters. A maFile is some hundreds of bytes, and with its session a few thousand. */
const ENCRYPTED_LENGTH = { least: 256, most: 100_000 };

type Members = Record<string, unknown>;

const hasSecret = (record: Members): boolean => 'shared_secret' in record;

const recordsOf = (file: Members): Members[] =>
  hasSecret(file) ? [file] : Object.values(asObject(file.accounts)).map(asObject);

const isManifest = (file: Members): boolean =>
  asArray(file.entries).some((entry) => /\.maFile$/i.test(asText(asObject(entry).filename)));

/** Bare base64 of whole cipher blocks. Mixed case sets it apart from a long base32 or hex key. */
function isEncrypted(text: string): boolean {
  if (text.length < ENCRYPTED_LENGTH.least || text.length > ENCRYPTED_LENGTH.most) return false;
  if (text.length % 4 !== 0 || !/^[a-z\d+/]+={0,2}$/i.test(text)) return false;
  if (!/[a-z]/.test(text) || !/[A-Z]/.test(text)) return false;
  const bytes = decodeBase64(text);
  return bytes.length % BLOCK_BYTES === 0 && looksRandom(bytes);
}

export const steamReader: Reader = {
  app,
  recognises: ({ text = '', json }) =>
    recordsOf(asObject(json)).some(hasSecret) ||
    isManifest(asObject(json)) ||
    isEncrypted(text.trim()),
  read({ json }) {
    if (json === undefined) throw steamErrors.encrypted();
    const file = asObject(json);
    if (isManifest(file)) throw steamErrors.manifest();
    const isFromAndroid = !hasSecret(file) || 'steamid' in file;
    // The rest of a record is credentials that codes do not need.
    return readEntries(isFromAndroid ? 'steam-json' : 'steam-mafile', recordsOf(file), {
      read: ({ account_name: name, shared_secret: secret }) => ({
        type: 'steam',
        issuer: app,
        name,
        secret: base64Part(secret),
      }),
      labels: (record) => [app, record.account_name],
    });
  },
};
