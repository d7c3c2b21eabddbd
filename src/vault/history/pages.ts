import { type Fields, fieldValue, isObject, type Json } from '../../account/fields.ts';
import { encodeUtf8 } from '../../crypto/bytes.ts';
import type { RecordContent } from '../records.ts';
import { type Happening, type HistoryEntry, type HistoryEvent, isHistoryEvent } from './events.ts';

// The log is rings of small pages, a record each: a save rewrites one page, and a full ring
// starts over on its oldest.
const PREFIX = 'local.history.';
const KIND = 'history';
const PAGE_ENTRIES = 50;
const PAGE_BYTES = 8000;
/** With the longest ids and device name, one entry still fits a page. */
const MOST_IDS = 200;

const ring = (name: string, length: number): readonly string[] =>
  Array.from({ length }, (_, index) => `${PREFIX}${name}.${index}`);

const MAIN_RING = ring('main', 20);
const UNLOCK_RING = ring('unlocks', 5);
const BACKUP_RING = ring('backups', 2);
const PAGE_IDS = [...MAIN_RING, ...UNLOCK_RING, ...BACKUP_RING];

/** Routine events have rings of their own, so that they push out only their like. */
const ROUTINE_RINGS: Partial<Record<HistoryEvent, readonly string[]>> = {
  unlockedByPassphrase: UNLOCK_RING,
  unlockedByPasskey: UNLOCK_RING,
  automaticBackup: BACKUP_RING,
};

type RecordLookup = (id: string) => Fields | undefined;

export const isRoutine = (event: HistoryEvent): boolean => event in ROUTINE_RINGS;

export const isHistoryRecord = (id: string): boolean => id.startsWith(PREFIX);

/** Another device's file may give a record any id, of any length. */
const isListableId = (id: unknown): id is string =>
  typeof id === 'string' && /^[\w.-]{1,32}$/.test(id);

function entriesOf(page: Fields | undefined): readonly Json[] {
  const entries = fieldValue(page ?? {}, 'entries');
  return Array.isArray(entries) ? entries : [];
}

function numberOf(entry: unknown): number {
  return isObject(entry) && Number.isSafeInteger(entry.number) ? Number(entry.number) : 0;
}

const fitsPage = (entries: readonly Json[]): boolean =>
  entries.length <= PAGE_ENTRIES && encodeUtf8(JSON.stringify(entries)).length <= PAGE_BYTES;

function storedEntry({ event, ids, device }: Happening, number: number, at: number): Json {
  const listed = ids.slice(0, MOST_IDS).filter(isListableId);
  return {
    number,
    at,
    event,
    ...(ids.length > 0 && { count: ids.length, ids: listed }),
    ...(device !== undefined && { device }),
  };
}

/** The pages to write so that the log ends with `happenings`. A damaged page counts as empty. */
export function appendToPages(
  fieldsOf: RecordLookup,
  happenings: readonly Happening[],
  now: number,
): Map<string, RecordContent> {
  const written = new Map<string, RecordContent>();
  const at = Math.floor(now);
  const page = (id: string): readonly Json[] => entriesOf(written.get(id)?.fields ?? fieldsOf(id));
  const lastNumber = (id: string): number => numberOf(page(id).at(-1));
  const newestOf = (ids: readonly string[]): string =>
    ids.reduce((newest, id) => (lastNumber(id) > lastNumber(newest) ? id : newest));
  const put = (id: string, entries: readonly Json[]): unknown =>
    written.set(id, { kind: KIND, fields: { entries: [entries, at] } });

  for (const happening of happenings) {
    const entry = storedEntry(happening, lastNumber(newestOf(PAGE_IDS)) + 1, at);
    const ids = ROUTINE_RINGS[happening.event] ?? MAIN_RING;
    const id = newestOf(ids);
    const longer = [...page(id), entry];
    if (fitsPage(longer)) put(id, longer);
    else put(ids[(ids.indexOf(id) + 1) % ids.length] as string, [entry]);
  }
  return written;
}

function readEntry(stored: unknown): HistoryEntry[] {
  if (!isObject(stored)) return [];
  const { event, at, count, device } = stored;
  if (!isHistoryEvent(event) || typeof at !== 'number' || Number.isNaN(new Date(at).getTime()))
    return [];
  const ids = Array.isArray(stored.ids) ? stored.ids.filter(isListableId) : [];
  return [
    {
      number: numberOf(stored),
      at,
      event,
      ids,
      count: typeof count === 'number' ? count : ids.length,
      device: typeof device === 'string' ? device : undefined,
    },
  ];
}

/** Last written first. Entries that this release does not know stay in their page, out of sight. */
export const readPages = (fieldsOf: RecordLookup): HistoryEntry[] =>
  PAGE_IDS.flatMap((id) => entriesOf(fieldsOf(id)).flatMap(readEntry)).sort(
    (a, b) => b.number - a.number,
  );
