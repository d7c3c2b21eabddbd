import Papa from 'papaparse';
import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { LINK_START } from '../link-start.ts';
import { readOtpValue } from '../otp-value.ts';
import type { Reader } from '../reader.ts';
import { csvErrors } from './errors.ts';

const OTP_COLUMNS = ['logintotp', 'totp', 'otpauth', 'otp', 'otpurl', 'otpsecret'];
const LABEL_COLUMNS = ['title', 'name', 'username', 'loginusername'];
const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_LINES = 20;
const RECYCLE_BINS = /^(?:recycle bin|corbeille|papierkorb|papelera(?: de reciclaje)?)$/i;

interface Header {
  readonly columns: string[];
  readonly delimiter: string;
  /** Where the rows start in the text, and on which line. */
  readonly offset: number;
  readonly line: number;
}

/** Looks past title rows and `sep=` lines, and takes the delimiter from the header itself. */
function findHeader(text: string): Header | undefined {
  let offset = 0;
  for (const [index, line] of text.slice(0, 20_000).split('\n', HEADER_WITHIN_LINES).entries()) {
    offset += line.length + 1;
    for (const delimiter of DELIMITERS) {
      const columns = line
        .split(delimiter)
        .map((name) => name.toLowerCase().replace(/[^a-z\d]/g, ''));
      const hasOneOf = (names: string[]): boolean => columns.some((name) => names.includes(name));
      if (hasOneOf(OTP_COLUMNS) && hasOneOf(LABEL_COLUMNS))
        return { columns, delimiter, offset, line: index + 1 };
    }
  }
  return undefined;
}

function formatOf(columns: string[]): string {
  if (columns.includes('logintotp'))
    return columns.includes('loginusername') ? 'bitwarden-csv' : 'bitwarden-authenticator-csv';
  if (columns.includes('totp')) return 'keepassxc-csv';
  return columns.includes('archived') ? '1password-csv' : 'apple-passwords-csv';
}

/** Reads only the columns named here: never a password or a note. */
function rowReader(columns: string[], format: string): Parameters<typeof readEntries<string[]>>[2] {
  const cell = (row: string[], ...names: string[]): string =>
    row[columns.findIndex((name) => names.includes(name))]?.trim() ?? '';
  const isShifted = (row: string[]): boolean =>
    row.slice(columns.length).some((text) => text.trim() !== '');
  const labels = (row: string[]): string[] => [
    cell(row, 'title', 'name'),
    isShifted(row) ? '' : cell(row, 'username', 'loginusername'),
  ];

  function read(row: string[]): LooseEntry | undefined {
    // A comma without quotes, which Bitwarden Authenticator never writes, shifts the columns.
    const tooLong = isShifted(row);
    const shifted = tooLong && row.find((text) => text.trim().search(LINK_START) === 0);
    const value = shifted || cell(row, ...OTP_COLUMNS);
    if (tooLong && !shifted) throw fileErrors.bad_entry();
    if (value === '') return undefined;
    const [issuer, name] = labels(row);
    const entry = readOtpValue(value, { issuer, name });
    // KeePassXC's path starts with the root group, which every entry shares.
    const groups = cell(row, 'group').split('/').slice(1);
    const trashed = RECYCLE_BINS.test(groups[0] ?? '');
    const placeholders = format === 'keepassxc-csv' && {
      issuer: entry.issuer === 'KeePassXC' ? issuer : entry.issuer,
      name: entry.name === 'none' ? name : entry.name,
    };
    const tags = [
      cell(row, 'folder'),
      trashed ? '' : groups.join('/'),
      ...(tooLong ? [] : cell(row, 'tags').split(';')),
    ];
    return { ...entry, ...placeholders, tags, trashed, pinned: cell(row, 'favorite', 'favourite') };
  }
  return { read, labels };
}

/** The exports of Bitwarden, KeePassXC, Apple Passwords and 1Password. */
export const csvReader: Reader = {
  app: 'CSV',
  recognises: ({ text, json }) =>
    text !== undefined && json === undefined && findHeader(text) !== undefined,
  read({ text = '' }) {
    const header = findHeader(text);
    if (!header) throw fileErrors.unrecognised();
    const { columns, delimiter, offset, line } = header;
    const body = text.slice(offset);
    let cells = 0;
    for (let at = body.indexOf(delimiter); at >= 0; at = body.indexOf(delimiter, at + 1)) {
      if (++cells > LIMITS.jsonValues) throw fileErrors.too_complex();
    }
    const { data, errors } = Papa.parse<string[]>(body, {
      delimiter,
      newline: '\n',
      fastMode: false,
      preview: LIMITS.entries + 1,
    });
    const format = formatOf(columns);
    const result = readEntries(format, data, rowReader(columns, format));
    const misquoted = errors.find(({ type }) => type === 'Quotes');
    if (misquoted)
      result.skipped.push({
        label: 'CSV',
        reason: csvErrors.bad_quotes({ row: line + 1 + (misquoted.row ?? 0) }),
      });
    return result;
  },
};
