import { type Fields, isFields, isObject } from '../account/fields.ts';
import { type Bytes, decodeUtf8, encodeUtf8, encodeUtf8Into } from '../crypto/bytes.ts';
import { SEAL_OVERHEAD, seal, unseal } from '../crypto/seal.ts';
import { sealingContext, type VaultIdentity } from './header.ts';

const PADDING_BLOCK = 512;
const SPACE = 0x20;
const CLOSING_BRACE = 0x7d;
const COMMA = 0x2c;
const OPENED_AT_ONCE = 500;

/** What a record holds. Members that this release does not know stay in place. */
export interface RecordContent {
  readonly kind: string;
  readonly fields: Fields;
}

export interface SealedRecord {
  readonly id: string;
  readonly data: Bytes;
}

/** Exists from the first time that sync is turned on. */
export const SYNC_RECORD = 'local.sync';

/** These belong to one device, and stay out of backups. */
export const isLocalRecord = (id: string): boolean => id.startsWith('local.');

const paddedLength = (length: number): number => Math.ceil(length / PADDING_BLOCK) * PADDING_BLOCK;

/** In bytes: the padded plaintext, the nonce and the tag. */
export const sealedLength = (content: RecordContent): number =>
  paddedLength(encodeUtf8(JSON.stringify(content)).length) + SEAL_OVERHEAD;

/** Guesses a byte a character, which spares most records a second buffer. */
function paddedBytes(json: string, length = json.length): Bytes {
  const padded = new Uint8Array(paddedLength(length));
  const written = encodeUtf8Into(json, padded);
  if (written) return padded.fill(SPACE, written.length);
  padded.fill(0);
  return paddedBytes(json, encodeUtf8(json).length);
}

export async function sealRecord(
  key: CryptoKey,
  vault: VaultIdentity,
  id: string,
  content: RecordContent,
): Promise<SealedRecord> {
  const padded = paddedBytes(JSON.stringify(content));
  const data = await seal(key, padded, sealingContext(vault, 'record', id));
  padded.fill(0);
  return { id, data };
}

const isContent = (json: unknown): json is RecordContent =>
  isObject(json) && typeof json.kind === 'string' && isFields(json.fields);

/** As one JSON array, which is quicker than parsing each. */
function parseTogether(plaintexts: readonly Bytes[]): unknown[] {
  const joined = new Uint8Array(plaintexts.reduce((sum, { length }) => sum + length + 1, 0));
  let offset = 0;
  for (const plaintext of plaintexts) {
    joined.set(plaintext, offset);
    // The next one goes over the padding.
    offset += plaintext.lastIndexOf(CLOSING_BRACE) + 1 || plaintext.length;
    joined[offset++] = COMMA;
  }
  try {
    const parsed: unknown[] = JSON.parse(`[${decodeUtf8(joined.subarray(0, offset - 1))}]`);
    if (parsed.length === plaintexts.length) return parsed;
  } catch {
    // One of them is to blame, and must not cost the others.
  } finally {
    joined.fill(0);
  }
  return plaintexts.length > 1 ? plaintexts.flatMap((one) => parseTogether([one])) : [undefined];
}

/** The contents in the same order; `undefined` for each damaged record. */
export async function openRecords(
  key: CryptoKey,
  vault: VaultIdentity,
  records: readonly SealedRecord[],
): Promise<(RecordContent | undefined)[]> {
  const contextStart = sealingContext(vault, 'record', '');
  const contents: (RecordContent | undefined)[] = [];
  for (let start = 0; start < records.length; start += OPENED_AT_ONCE) {
    const batch = records.slice(start, start + OPENED_AT_ONCE);
    const unsealed = await Promise.all(
      batch.map(({ id, data }) => unseal(key, data, contextStart + id)),
    );
    const plaintexts = unsealed.map((plaintext) => plaintext ?? new Uint8Array());
    for (const json of parseTogether(plaintexts)) contents.push(isContent(json) ? json : undefined);
    for (const plaintext of plaintexts) plaintext.fill(0);
  }
  return contents;
}
