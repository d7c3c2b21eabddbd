import { isFields, isObject } from '../account/fields.ts';
import { type Bytes, decodeUtf8, encodeUtf8 } from '../crypto/bytes.ts';
import { gunzip } from '../formats/gunzip.ts';
import { parseJson } from '../formats/json.ts';
import { LIMITS, MAX_FILE_BYTES } from '../formats/limits.ts';
import { VaultContents } from '../vault/contents.ts';
import { isLocalRecord, type RecordContent } from '../vault/records.ts';
import { transferErrors } from './errors.ts';

type Entry = [id: string, content: RecordContent];

/** Records in the clear, since sealed ones do not compress, and whatever travels beside them. */
interface Parcel {
  readonly records: readonly Entry[];
  readonly [member: string]: unknown;
}

export async function packParcel(parcel: Parcel): Promise<Bytes> {
  const json = encodeUtf8(JSON.stringify(parcel));
  if (parcel.records.length > LIMITS.entries || json.length > MAX_FILE_BYTES)
    throw transferErrors.too_large();
  const source = new ReadableStream<BufferSource>({
    start(controller) {
      controller.enqueue(json);
      controller.close();
    },
  });
  const packed = await new Response(
    source.pipeThrough(new CompressionStream('gzip')),
  ).arrayBuffer();
  json.fill(0);
  return new Uint8Array(packed);
}

function isEntry(entry: unknown): entry is Entry {
  const [id, content] = Array.isArray(entry) ? entry : [];
  // A colon or a line feed in an id would spoil every later backup's manifest.
  if (typeof id !== 'string' || isLocalRecord(id) || /[:\n]/.test(id)) return false;
  return isObject(content) && typeof content.kind === 'string' && isFields(content.fields);
}

async function inflateJson(packed: Bytes): Promise<unknown> {
  const json = await gunzip(packed);
  try {
    return parseJson(decodeUtf8(json));
  } finally {
    json.fill(0);
  }
}

/** Throws `damaged` for all but a whole parcel within the limits. */
export async function unpackParcel(packed: Bytes): Promise<[VaultContents, Parcel]> {
  const parcel = await inflateJson(packed).catch(() => undefined);
  const records: unknown = isObject(parcel) && parcel.records;
  if (!Array.isArray(records) || records.length > LIMITS.entries || !records.every(isEntry))
    throw transferErrors.damaged();
  const contents = new VaultContents();
  for (const [id, content] of records) contents.set(id, content);
  return [contents, parcel as Parcel];
}
