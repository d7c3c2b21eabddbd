import { type Fields, isFields, isObject } from '../account/fields.ts';
import { type Bytes, decodeUtf8, encodeUtf8 } from '../crypto/bytes.ts';
import { seal, unseal } from '../crypto/seal.ts';
import { sealingContext, type VaultIdentity } from './header.ts';

const PADDING_BLOCK = 512;
const SPACE = 0x20;

/** What a record holds. Members that this release does not know stay in place. */
export interface RecordContent {
  readonly kind: string;
  readonly fields: Fields;
}

export interface SealedRecord {
  readonly id: string;
  readonly data: Bytes;
}

/** These belong to one device, and stay out of backups. */
export const isLocalRecord = (id: string): boolean => id.startsWith('local.');

export async function sealRecord(
  key: CryptoKey,
  vault: VaultIdentity,
  id: string,
  content: RecordContent,
): Promise<SealedRecord> {
  const json = encodeUtf8(JSON.stringify(content));
  const padded = new Uint8Array(Math.ceil(json.length / PADDING_BLOCK) * PADDING_BLOCK).fill(SPACE);
  padded.set(json);
  const data = await seal(key, padded, sealingContext(vault, 'record', id));
  json.fill(0);
  padded.fill(0);
  return { id, data };
}

/** `undefined` for a damaged record. */
export async function openRecord(
  key: CryptoKey,
  vault: VaultIdentity,
  { id, data }: SealedRecord,
): Promise<RecordContent | undefined> {
  const plaintext = await unseal(key, data, sealingContext(vault, 'record', id));
  if (!plaintext) return undefined;
  try {
    const content: unknown = JSON.parse(decodeUtf8(plaintext));
    const wellFormed =
      isObject(content) && typeof content.kind === 'string' && isFields(content.fields);
    return wellFormed ? (content as unknown as RecordContent) : undefined;
  } catch {
    return undefined;
  } finally {
    plaintext.fill(0);
  }
}
