import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Bytes } from '../crypto/bytes.ts';
import { fileErrors } from '../formats/errors.ts';
import { LIMITS, MAX_FILE_BYTES } from '../formats/limits.ts';
import { CatalogException } from '../i18n/exception.ts';
import { cliErrors } from './errors.ts';
import { isSecret } from './terminal.ts';

function checkSize(size: number): void {
  if (size > MAX_FILE_BYTES) throw fileErrors.too_large({ megabytes: LIMITS.megabytes });
}

async function readWithinLimit(path: string): Promise<Buffer> {
  if (path !== '-') checkSize((await stat(path)).size);
  // A pipe tells no size beforehand.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file, or of standard input for `-`. */
export async function readInput(path: string): Promise<Bytes> {
  const content = await readWithinLimit(path).catch((error) => {
    if (error instanceof CatalogException) throw error;
    if (isSecret(path)) throw cliErrors.link_as_file();
    if (error.code === 'ENOENT') throw cliErrors.file_missing({ path });
    throw cliErrors.file_unreadable({ path, code: String(error.code) });
  });
  return new Uint8Array(content);
}
