import type { FileEntry } from '@zip.js/zip.js';
import { type Bytes, encodeUtf8 } from '../../crypto/bytes.ts';
import { decodeText } from '../decode-text.ts';
import { fileErrors } from '../errors.ts';
import { parseJson } from '../json.ts';
import { LIMITS, MAX_FILE_BYTES } from '../limits.ts';
import type { Reader } from '../reader.ts';
import type { Unlocker } from '../unlocker.ts';
import { headOf } from './binary.ts';
import { zipErrors } from './errors.ts';
import { readLinkList } from './links.ts';
import { readRaivoExport } from './raivo.ts';

const app = 'zip';
const RAIVO_MEMBER = /(?:^|\/)raivo-otp-export\.json$/i;
/** Folders and the shadows that macOS adds count too; an export has two members at most. */
const MOST_MEMBERS = 100;

// This entry has no workers and no WebAssembly: it inflates with the platform's own streams.
const loadLibrary = (): Promise<typeof import('@zip.js/zip.js')> =>
  import('@zip.js/zip.js/lib/zip-core-reader.js');

async function findExport(bytes: Bytes): Promise<FileEntry> {
  const { ZipReader } = await loadLibrary();
  const zip = new ZipReader(new Blob([bytes]).stream(), { useWebWorkers: false });
  const files: FileEntry[] = [];
  let members = 0;
  for await (const member of zip.getEntriesGenerator()) {
    if (++members > MOST_MEMBERS) throw zipErrors.no_export();
    if (!member.directory && !/(?:^|\/)\./.test(member.filename)) files.push(member);
  }
  // Picking one text among several files could leave accounts behind unsaid.
  const found =
    files.find(({ filename }) => RAIVO_MEMBER.test(filename)) ??
    files.find(({ filename }) => files.length === 1 && /\.txt$/i.test(filename));
  if (!found) throw zipErrors.no_export();
  return found;
}

async function explain(error: unknown, member: FileEntry): Promise<Error> {
  const library = await loadLibrary();
  switch (error instanceof Error && error.message) {
    case library.ERR_INVALID_PASSWORD:
    // What an empty password gives.
    case library.ERR_ENCRYPTED:
      return fileErrors.wrong_password({ app });
    case library.ERR_UNSUPPORTED_COMPRESSION:
    case library.ERR_UNSUPPORTED_ENCRYPTION:
      return zipErrors.unsupported();
    default:
      // ZipCrypto's check is one byte, so one wrong password in 256 passes it.
      return member.zipCrypto
        ? fileErrors.wrong_password_or_damaged({ app })
        : fileErrors.damaged({ app });
  }
}

async function unpack(member: FileEntry, unlocker: Unlocker): Promise<Bytes> {
  if (member.uncompressedSize > MAX_FILE_BYTES)
    throw fileErrors.too_large({ megabytes: LIMITS.megabytes });
  // Given as text, a ZipCrypto password would lose all but the low byte of each character.
  const rawPassword = member.encrypted ? encodeUtf8(unlocker.password()) : undefined;
  // A member that understates its size overruns this, which ends the unpacking.
  const content = new Uint8Array(member.uncompressedSize);
  let length = 0;
  const sink = new WritableStream<Uint8Array>({
    write(chunk) {
      content.set(chunk, length);
      length += chunk.length;
    },
  });
  try {
    await member.getData(sink, { rawPassword, checkCrc32: true });
  } catch (error) {
    throw await explain(error, member);
  }
  return content.subarray(0, length);
}

export const zipReader: Reader = {
  app,
  recognises: ({ bytes }) => headOf(bytes).startsWith('PK\x03\x04'),
  async read({ bytes }, unlocker) {
    const member = await findExport(bytes);
    const text = decodeText(await unpack(member, unlocker)) ?? '';
    if (RAIVO_MEMBER.test(member.filename)) return readRaivoExport(parseJson(text), 'raivo-zip');
    // Another app's JSON would lose accounts if it were combed for links.
    if (/^\s*[[{]/.test(text)) throw zipErrors.no_export();
    return { ...readLinkList(text, 'winauth-zip'), app: 'WinAuth' };
  },
};
