import { isObject, textOf } from '../account/fields.ts';
import { type Bytes, decodeBase64, decodeUtf8, encodeBase64, encodeUtf8 } from '../crypto/bytes.ts';
import { sha256Hex } from '../crypto/digest.ts';
import { seal, unseal } from '../crypto/seal.ts';
import { isError } from '../i18n/app-catalog.ts';
import { backupErrors } from './backup-errors.ts';
import { VaultContents } from './contents.ts';
import { vaultErrors } from './errors.ts';
import { BACKUP_FORMAT, parseHeader, sealingContext, type VaultHeader } from './header.ts';
import { isLocalRecord, openRecords, type SealedRecord } from './records.ts';

/** More than fit, at their least size, in the largest file that is read. */
const MOST_RECORDS = 100_000;

interface RecordText {
  readonly id: string;
  readonly data: string;
}

/** A backup as it stands in its file: well formed, but neither decrypted nor trusted. */
export interface BackupFile {
  readonly header: VaultHeader;
  readonly records: readonly RecordText[];
  readonly manifest: unknown;
}

/** What the writer says about a backup, under its seal. */
export interface BackupNote {
  /** Unix milliseconds. */
  readonly createdAt: number;
  readonly [member: string]: unknown;
}

export interface OpenedBackup {
  readonly contents: VaultContents;
  readonly sealed: readonly SealedRecord[];
  /** `unverified`: it has no manifest. Each record that opened is genuine either way. */
  readonly integrity: 'intact' | 'altered' | 'unverified';
  readonly note: BackupNote | undefined;
}

const manifestContext = (header: VaultHeader): string => sealingContext(header, 'manifest');

const digestOf = (records: readonly RecordText[]): Promise<string> =>
  sha256Hex(records.map(({ id, data }) => `${id}:${data}\n`).join(''));

const hasSeparator = (text: string): boolean => text.includes(':') || text.includes('\n');

/** The same text whatever order a tool has put the members in. */
const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, member) =>
    isObject(member)
      ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)))
      : member,
  );

/** Empty when the text is not base64, which then opens as nothing. */
function bytesOf(text: unknown): Bytes {
  try {
    return decodeBase64(String(text));
  } catch {
    return new Uint8Array();
  }
}

export async function writeBackupFile(
  key: CryptoKey,
  header: VaultHeader,
  sealed: readonly SealedRecord[],
  note: BackupNote,
): Promise<string> {
  const records = sealed.map(({ id, data }) => ({ id, data: encodeBase64(data) }));
  const plaintext = JSON.stringify({ ...note, header, recordsDigest: await digestOf(records) });
  const manifest = encodeBase64(await seal(key, encodeUtf8(plaintext), manifestContext(header)));
  return JSON.stringify({ format: BACKUP_FORMAT, ...header, manifest, records });
}

export const isBackupDocument = (json: unknown): json is Record<string, unknown> =>
  isObject(json) && json.format === BACKUP_FORMAT;

/** Takes the file's parsed JSON. */
export function parseBackupFile(json: unknown): BackupFile {
  if (!isBackupDocument(json)) throw backupErrors.not_a_backup();
  const { format: _, records, manifest, ...members } = json;
  let header: VaultHeader;
  try {
    header = parseHeader(members);
  } catch (error) {
    throw isError(error, vaultErrors.newer) ? backupErrors.newer() : backupErrors.damaged();
  }
  if (!Array.isArray(records) || records.length > MOST_RECORDS) throw backupErrors.damaged();
  return {
    header,
    manifest,
    records: records.map((record) => ({ id: textOf(record?.id), data: textOf(record?.data) })),
  };
}

/** The note, provided that the seal holds for the whole file. */
async function readManifest(file: BackupFile, key: CryptoKey): Promise<BackupNote | undefined> {
  const sealed = bytesOf(file.manifest);
  const plaintext = await unseal(key, sealed, manifestContext(file.header));
  if (!plaintext || encodeBase64(sealed) !== file.manifest) return undefined;
  const { header, recordsDigest, ...note } = JSON.parse(decodeUtf8(plaintext));
  // A separator inside an id or its data could make other records give the same digest.
  if (file.records.some(({ id, data }) => hasSeparator(id) || hasSeparator(data))) return undefined;
  const holds =
    canonical(header) === canonical(file.header) &&
    recordsDigest === (await digestOf(file.records));
  return holds ? note : undefined;
}

/** Decrypts all that can be: one damaged record must not cost the others. */
export async function openBackupFile(file: BackupFile, key: CryptoKey): Promise<OpenedBackup> {
  const all = file.records
    .filter(({ id }) => !isLocalRecord(id))
    .map(({ id, data }) => ({ id, data: bytesOf(data) }));
  const [note, opened] = await Promise.all([
    readManifest(file, key),
    openRecords(key, file.header, all),
  ]);
  const contents = new VaultContents();
  const sealed = new Map<string, SealedRecord>();
  for (const [index, record] of all.entries()) {
    const content = opened[index];
    if (contents.records.has(record.id)) continue;
    if (content) contents.set(record.id, content);
    else contents.setDamaged(record);
    sealed.set(record.id, record);
  }
  const unsealed = file.manifest === undefined ? 'unverified' : 'altered';
  return { contents, sealed: [...sealed.values()], note, integrity: note ? 'intact' : unsealed };
}
