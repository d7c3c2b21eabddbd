import { defineErrors } from '../i18n/app-catalog.ts';
import { MAX_FILE_MEGABYTES } from '../vault/header.ts';

/** What a file may ask of the device. Each sits well above real exports; docs/files.md lists them. */
export const LIMITS = {
  /** Of a file, and of what a zip member unpacks to. */
  megabytes: MAX_FILE_MEGABYTES,
  megapixels: 120,
  entries: 50_000,
  nesting: 32,
  /** In one JSON document: millions of empty objects would fit the size limit but not the heap. */
  jsonValues: 3_000_000,
  /** Of XML and HTML. */
  markupNesting: 200,
  markupElements: 2_000_000,
  /** Keeps a label, a note or a tag from weighing the vault down; the excess is cut. */
  labelLength: 500,
  noteLength: 20_000,
  tags: 50,
  websites: 50,
  /** That are looked at for those: many are app links, or pages of one host. */
  addresses: 200,
  argon2MemoryKiB: 1.5 * 1024 * 1024,
  /** Memory times passes: twice Ente's dearest setting. */
  argon2WorkKiB: 8 * 1024 * 1024,
  argon2Lanes: 16,
  /** KeePassXC takes a lane for each of the computer's threads, and as many passes as they manage. */
  keePassArgon2WorkKiB: 32 * 1024 * 1024,
  keePassArgon2Lanes: 256,
  aesKdfRounds: 1_000_000_000,
  /** Each is checked by itself. KeePass puts a megabyte in one. */
  keePassBlocks: 100_000,
  /** 128 × n × r × p. */
  scryptWorkBytes: 512 * 1024 * 1024,
  pbkdf2Iterations: 10_000_000,
} as const;

export const MAX_FILE_BYTES = LIMITS.megabytes * 1_000_000;

export const limitErrors = defineErrors('limit', {
  too_complex:
    'This file has more levels or values than any export. Check that it is the right one.',
});
