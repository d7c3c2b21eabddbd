// A table that somebody made: names and keys, in columns of their own choosing.

import { compactKey } from '../../otp/base32.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { cautionTexts, fileErrors, tableErrors, textErrors } from '../errors.ts';
import { readOtpValue } from '../otp-value.ts';
import type { Reader } from '../reader.ts';
import type { ReadResult } from '../result.ts';
import { columnKey, DELIMITERS, parseTable, type Table } from '../table.ts';
import { holdsLink } from '../text/find-links.ts';
import { hasUsualLength, isHexKey, isOneCase, MIN_KEY_LENGTH } from '../text/key-shape.ts';
import { LINK_START } from '../text/link-start.ts';

/** What a column's name, as `columnKey` spells it, says that it holds. The first match counts. */
const NAMES = {
  ignored:
    /^(?:pass(?:wor[dt])?|pwd?|motdepasse|contrasena|notes?|comments?|id|no|nr|number|recovery.*|backup.*)$/,
  digits: /digit|length|stellen|ziffern|chiffres|^size$/,
  period: /period|interval|step|timer|seconds/,
  algorithm: /algo|hash/,
  counter: /counter|zahler|compteur|contador/,
  type: /^(?:otp)?(?:type?|kind|tipo)$/,
  pin: /^pin$/,
  secret: /secret|key|seed|schlussel|geheim|^cle|clave|^(?:2fa|mfa|t?otp|uri|link|token)|otpauth/,
  issuer: /issuer|servi[cz]|site|title|provider|dienst|anbieter|^app|platform|company/,
  name: /account|user|login|mail|konto|compte|cuenta|usuario|utilisateur|benutzer|^(?:name|label|nom|nombre)$/,
} as const;

export type ColumnRole = keyof typeof NAMES;

export interface Column {
  /** Empty in a table without a header. */
  readonly title: string;
  /** `undefined` until someone has said. */
  readonly role: ColumnRole | undefined;
}

export interface Sheet extends Table {
  readonly columns: readonly Column[];
}

const SAMPLED_LENGTH = 20_000;
const MOST_COLUMNS = 50;

const isLink = (cell: string): boolean =>
  cell.trim().search(LINK_START) === 0 && /secret=|^steam/i.test(cell);

export function holdsKey(cell: string): boolean {
  const key = compactKey(cell.slice(0, 300));
  const isGrouped = /^\S+$|^(\w{3,8})(?:[ -]\w{1,8})+=*$/.test(cell.trim());
  const isBase32 =
    /^[a-z2-7]{16,}$/i.test(key) &&
    (/\d/.test(key) || (hasUsualLength(key) && key === key.toUpperCase()));
  return isLink(cell) || (isGrouped && isOneCase(key) && (isBase32 || isHexKey(key)));
}

const roleNamed = (title: string): ColumnRole | undefined =>
  (Object.keys(NAMES) as ColumnRole[]).find((role) => NAMES[role].test(columnKey(title)));

const cellsAt = (rows: readonly string[][], index: number): string[] =>
  rows.map((row) => row[index]?.trim() ?? '').filter(Boolean);

/** Goes by the names where they say something, and else by what the columns hold. */
function guessRoles(titles: readonly string[], rows: readonly string[][]): Column[] {
  const named = titles.map(roleNamed);
  const keysIn = (index: number): number =>
    named[index] === 'ignored'
      ? 0
      : cellsAt(rows, index).filter(holdsKey).length * (named[index] === 'secret' ? 2 : 1);
  const counts = titles.map((_, index) => keysIn(index));
  const keyIndex = Math.max(...counts) > 0 ? counts.indexOf(Math.max(...counts)) : -1;
  const roles = named.map((role, index): ColumnRole | undefined => {
    if (index === keyIndex) return 'secret';
    const cells = cellsAt(rows, index);
    const all = (pattern: RegExp): boolean =>
      cells.length > 0 && cells.every((cell) => pattern.test(cell));
    if (all(/^(?:hmac-?)?sha-?\d+$/i)) return 'algorithm';
    if (cells.some((cell) => /^[th]otp$/i.test(cell))) return 'type';
    return role === 'secret' || role === 'type' || named.indexOf(role) < index ? undefined : role;
  });
  // "Name" is the service's where another column names the user.
  const [first, second] = named.flatMap((role, index) => (role === 'name' ? [index] : []));
  if (
    !roles.includes('issuer') &&
    first !== undefined &&
    (second !== undefined || /^n/.test(columnKey(titles[first] ?? '')))
  ) {
    const service =
      [first, second].find((index) => /^(?:n|label)/.test(columnKey(titles[index ?? -1] ?? ''))) ??
      first;
    for (const index of [first, second])
      if (index !== undefined) roles[index] = index === service ? 'issuer' : 'name';
  }
  // Without names, only columns before the key are taken: one after it is as likely a password.
  const isFree = (index: number): boolean =>
    !roles[index] && index < keyIndex && cellsAt(rows, index).some((cell) => /\p{L}/u.test(cell));
  const isAddress = (index: number): boolean =>
    !roles[index] && cellsAt(rows, index).some((cell) => /^\S+@\S+\.\w+$/.test(cell));
  const give = (role: ColumnRole, fits: (index: number) => boolean): void => {
    const index = roles.findIndex((_, at) => fits(at));
    if (!roles.includes(role) && index >= 0) roles[index] = role;
  };
  give('name', isAddress);
  give('issuer', (index) => isFree(index) || (keyIndex === 0 && index === 1 && !roles[index]));
  give('name', (index) => isFree(index) && !titles[index]);
  return titles.map((title, index) => ({ title, role: roles[index] }));
}

/** `undefined` unless the text, split at `delimiter`, is a table with a column of keys. */
function sheetOf(text: string, delimiter: string): Sheet | undefined {
  const table = parseTable(text, { columns: [], delimiter, offset: 0, line: 0 });
  const filled = table.rows.filter(
    (row) => row.some((cell) => cell.trim()) && !row[0]?.startsWith('#'),
  );
  const firstKey = filled.findIndex((row) => row.length > 1 && row.some(holdsKey));
  const isHeader = (row: string[]): boolean =>
    row.length > 1 &&
    row.filter(roleNamed).length > (row.some((cell) => roleNamed(cell) === 'secret') ? 0 : 1);
  const headerAt = filled
    .slice(0, Math.max(firstKey, 0))
    .findLastIndex(
      (row) => isHeader(row) && row.every((cell) => cell.length < 40 && !/@|\d{3}|:\//.test(cell)),
    );
  const rows = filled.slice(
    headerAt < 0
      ? Math.max(
          filled.findIndex((row) => row.filter(Boolean).length > 1),
          0,
        )
      : headerAt + 1,
  );
  const width = Math.min(
    MOST_COLUMNS,
    rows.slice(0, 100).reduce((most, row) => Math.max(most, row.length), 0),
  );
  const titles = Array.from(
    { length: width },
    (_, index) => filled[headerAt]?.[index]?.trim() ?? '',
  );
  const columns = guessRoles(titles, rows.slice(0, 1_000));
  const keyIndex = columns.findIndex(({ role }) => role === 'secret');
  const keys = cellsAt(rows.slice(0, 1_000), keyIndex);
  // Links without a header are a list, and one key without a header is a key in a sentence.
  const isTable =
    headerAt >= 0 ||
    (keys.filter(holdsKey).length > Math.max(1, keys.length / 2) && !holdsLink(text));
  return firstKey >= 0 && keyIndex >= 0 && isTable ? { ...table, rows, columns } : undefined;
}

const delimiterOf = (text: string): string | undefined =>
  [...DELIMITERS, ...(holdsLink(text) ? [] : [':', '=', ' - '])].find((delimiter) =>
    sheetOf(text.slice(0, SAMPLED_LENGTH), delimiter),
  );

/** Digits and periods that are not the usual ones. In a column of unknown meaning they cannot be passed over. */
const UNUSUAL_SETTING = /^(?:7|8|10|15|20|45|60|90|120) ?s?$/;
const SETTING = /^(?:[5-8]|10|15|20|30|45|60|90|120) ?s?$/;

export function readSheet(sheet: Sheet): ReadResult {
  const { columns, rows } = sheet;
  const cell = (row: string[], role: ColumnRole): string =>
    row[columns.findIndex((column) => column.role === role)]?.trim() ?? '';
  const labels = (row: string[]): string[] => [cell(row, 'issuer'), cell(row, 'name')];
  const unexplained = columns.flatMap(({ role }, index) =>
    !role && cellsAt(rows, index).every((text) => SETTING.test(text)) ? [index] : [],
  );

  function read(row: string[]): LooseEntry | undefined {
    const value = cell(row, 'secret');
    // A stray delimiter moves the key to another column.
    if (
      !holdsKey(value) &&
      row.some((text, at) => holdsKey(text) && columns[at]?.role !== 'ignored')
    )
      throw fileErrors.bad_entry();
    if (value === '') return undefined;
    const [issuer, name] = labels(row);
    const entry = readOtpValue(value, { issuer, name });
    if (isLink(value)) return entry;
    // Unlike a password manager's field, a cell may hold "none" or "ask Ida".
    if (compactKey(value).length < MIN_KEY_LENGTH)
      throw textErrors.key_too_short({ minimum: MIN_KEY_LENGTH });
    const odd = unexplained.find((index) => UNUSUAL_SETTING.test(row[index]?.trim() ?? ''));
    if (odd !== undefined)
      throw tableErrors.unknown_setting({ column: odd + 1, value: row[odd] ?? '' });
    const [type, algorithm, digits, counter, pin] = (
      ['type', 'algorithm', 'digits', 'counter', 'pin'] as const
    ).map((role) => cell(row, role));
    const period = cell(row, 'period').replace(/ ?s(?:ec(?:onds)?)?$/i, '');
    return {
      ...entry,
      type: type || (Number(counter) > 0 ? 'hotp' : ''),
      algorithm,
      digits,
      period,
      counter,
      pin,
    };
  }
  const result = readEntries('sheet', rows, { read, labels });
  return {
    ...result,
    skipped: [...result.skipped, ...sheet.skipped],
    sheet,
    caution: cautionTexts.sheet(),
  };
}

export const sheetReader: Reader = {
  app: 'CSV',
  recognises: ({ text, json }) =>
    text !== undefined &&
    json === undefined &&
    !/^\s*[<{[]/.test(text) &&
    delimiterOf(text) !== undefined,
  read: ({ text = '' }) => readSheet(sheetOf(text, delimiterOf(text) ?? ',') as Sheet),
};
