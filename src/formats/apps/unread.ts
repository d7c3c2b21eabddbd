import { fileErrors } from '../errors.ts';
import type { Reader, Source } from '../reader.ts';
import { headOf } from './binary.ts';
import { unreadErrors } from './errors.ts';

const TAR_MARK_AT = 257;
const ARCHIVE_MARKS = {
  '7z': '7z\xbc\xaf\x27\x1c',
  RAR: 'Rar!\x1a\x07',
  gzip: '\x1f\x8b\x08',
  xz: '\xfd7zXZ\0',
  Zstandard: '\x28\xb5\x2f\xfd',
};

function archiveKind(head: string): string | undefined {
  if (head.startsWith('ustar', TAR_MARK_AT) && head.includes('\0')) return 'tar';
  if (/^BZh\d1AY&SY/.test(head)) return 'bzip2';
  return Object.entries(ARCHIVE_MARKS).find(([, mark]) => head.startsWith(mark))?.[0];
}

function explanationOf({ bytes, text }: Source): Error | undefined {
  if (text?.includes('<div class="gift-paper">')) return unreadErrors.gift_paper();
  const head = headOf(bytes, 512);
  if (head.startsWith('%PDF-')) return unreadErrors.pdf();
  if (head.startsWith('SQLite format 3\0')) return unreadErrors.sqlite();
  if (head.startsWith('\xd0\xcf\x11\xe0')) return unreadErrors.old_excel();
  const kind = archiveKind(head);
  return kind ? unreadErrors.archive({ kind }) : undefined;
}

/** Kinds of file that people try and Tumbler does not read, each refused with what to do instead. */
export const unreadReader: Reader = {
  app: '',
  recognises: (source) => explanationOf(source) !== undefined,
  read(source) {
    throw explanationOf(source) ?? fileErrors.unrecognised();
  },
};
