import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText } from '../../formats/decode-text.ts';
import type { Message } from '../../i18n/message.ts';
import { parseDeviceFile } from '../../sync/device-file.ts';
import { cliErrors } from '../errors.ts';
import { readInput } from '../input.ts';
import { codeErrors } from './errors.ts';
import { codeTexts } from './texts.ts';

/** As `backupFileName` writes it, perhaps with the " (1)" of a second download. */
const DATED = /^tumbler-(?:backup|auto-\w+)-(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)(\d\d)/;

interface Candidate {
  readonly name: string;
  readonly time: number;
}

const isSyncFile = ({ name }: Candidate): boolean => name.startsWith('tumbler-sync-');

/** The time in a name is preferred, since copying a folder changes its files' own. */
async function candidateAt(folder: string, name: string): Promise<Candidate[]> {
  const stats = await stat(join(folder, name)).catch(() => undefined);
  if (!stats?.isFile()) return [];
  const [, day, ...clock] = DATED.exec(name) ?? [];
  return [{ name, time: (day && Date.parse(`${day}T${clock.join(':')}Z`)) || stats.mtimeMs }];
}

/** The folder's JSON files, the newest first. */
async function candidatesIn(folder: string): Promise<Candidate[]> {
  const names = await readdir(folder).catch(({ code }) => {
    throw cliErrors.file_unreadable({ path: folder, code: String(code) });
  });
  const found = await Promise.all(
    names.filter((name) => /^[^.].*\.json$/.test(name)).map((name) => candidateAt(folder, name)),
  );
  return found.flat().sort((a, b) => b.time - a.time);
}

/** One from a later release counts, so that reading it says to update. */
async function isBackup(file: string): Promise<boolean> {
  const bytes = await readInput(file).catch(() => undefined);
  return parseDeviceFile((bytes && decodeText(bytes)) ?? '') !== 'no backup';
}

/** The path itself, or for a folder its newest whole backup or sync file, with any caution. */
export async function fileToRead(path: string): Promise<{ file: string; caution?: Message }> {
  const stats = path === '-' ? undefined : await stat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return { file: path };
  const candidates = await candidatesIn(path);
  let damaged: string | undefined;
  for (const candidate of candidates) {
    const { name } = candidate;
    const file = join(path, name);
    if (await isBackup(file)) {
      if (damaged) return { file, caution: codeTexts.olderBackup({ damaged, file: name }) };
      const isOneOfSeveral = isSyncFile(candidate) && candidates.length > 1;
      return isOneOfSeveral ? { file, caution: codeTexts.oneSyncFile({ file: name }) } : { file };
    }
    if (DATED.test(name) || isSyncFile(candidate)) damaged ??= name;
  }
  // With nothing to fall back on, reading the damaged file says what is wrong with it.
  if (damaged) return { file: join(path, damaged) };
  throw codeErrors.no_backup({ path });
}
