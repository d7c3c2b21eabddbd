import Papa from 'papaparse';
import { csvErrors } from './apps/errors.ts';
import { LIMITS, limitErrors } from './limits.ts';
import type { ReadResult } from './result.ts';

export const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_LINES = 20;

/** Where a table's rows are in a text. */
export interface Header {
  /** As `columnKey` spells them. Empty for a table without a header. */
  readonly columns: string[];
  readonly delimiter: string;
  /** Where the rows start in the text, and after which line. */
  readonly offset: number;
  readonly line: number;
}

export interface Table {
  readonly rows: string[][];
  /** To add to the result: a stray quotation mark may have swallowed rows. */
  readonly skipped: ReadResult['skipped'];
}

/** A column's name without case, accents, spaces or signs. */
export const columnKey = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

/** Looks past title rows and `sep=` lines, and takes the delimiter from the header itself. */
export function findHeader(
  text: string,
  isHeader: (columns: string[]) => boolean,
): Header | undefined {
  let offset = 0;
  for (const [index, line] of text.slice(0, 20_000).split('\n', HEADER_WITHIN_LINES).entries()) {
    offset += line.length + 1;
    for (const delimiter of DELIMITERS) {
      const columns = line.split(delimiter).map(columnKey);
      if (isHeader(columns)) return { columns, delimiter, offset, line: index + 1 };
    }
  }
  return undefined;
}

export function parseTable(text: string, { delimiter, offset, line }: Header): Table {
  const body = text.slice(offset);
  let cells = 0;
  for (let at = body.indexOf(delimiter); at >= 0; at = body.indexOf(delimiter, at + 1)) {
    if (++cells > LIMITS.jsonValues) throw limitErrors.too_complex();
  }
  const { data, errors } = Papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    fastMode: false,
    preview: LIMITS.entries + 1,
  });
  const misquoted = errors.find(({ type }) => type === 'Quotes');
  const reason = misquoted && csvErrors.bad_quotes({ row: line + 1 + (misquoted.row ?? 0) });
  return { rows: data, skipped: reason ? [{ label: 'CSV', reason }] : [] };
}

/** The first text that `row` has in one of the named columns. */
export const cellOf = ({ columns }: Header, row: readonly string[], ...names: string[]): string =>
  names.map((name) => row[columns.indexOf(name)]?.trim()).find(Boolean) ?? '';

/** Whether a KeePass group has the name of the recycle bin, which a CSV file marks in no other way. */
export const isRecycleBin = (group = ''): boolean =>
  /^(?:recycle bin|corbeille|papierkorb|papelera(?: de reciclaje)?)$/i.test(group);
