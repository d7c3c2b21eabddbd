// The text of one revision of the vault on disk. docs/vault-format.md describes it.
import { isObject } from '../../account/fields.ts';
import type { SealedRecord } from '../../vault/records.ts';

const FORMAT = 'tumbler-device';
const VERSION = 1;

/** A sealed record in base64, with the revision that last wrote it. */
type Row = readonly [id: string, revision: number, data: string];

export interface Revision {
  readonly revision: number;
  readonly header: { readonly copyId?: unknown };
  readonly records: readonly Row[];
}

export const toRow = ({ id, data }: SealedRecord, revision: number): Row => [
  id,
  revision,
  Buffer.from(data).toString('base64'),
];

export const fromRow = ([id, , data]: Row): SealedRecord => ({
  id,
  data: new Uint8Array(Buffer.from(data, 'base64')),
});

export const writeRevision = (content: Revision): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, ...content });

const isRow = (row: unknown): boolean =>
  Array.isArray(row) &&
  typeof row[0] === 'string' &&
  Number.isInteger(row[1]) &&
  row[1] > 0 &&
  typeof row[2] === 'string';

export function parseRevision(text: string): Revision | 'damaged' | 'newer' {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return 'damaged';
  }
  if (!isObject(json) || json.format !== FORMAT) return 'damaged';
  const { version, revision, header, records } = json;
  if (typeof version === 'number' && version > VERSION) return 'newer';
  const isWhole =
    version === VERSION &&
    Number.isInteger(revision) &&
    isObject(header) &&
    Array.isArray(records) &&
    records.every(isRow);
  return isWhole ? (json as unknown as Revision) : 'damaged';
}
