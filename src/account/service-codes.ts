import { randomId } from '../crypto/random.ts';
import { inPlainDigits } from '../otp/base32.ts';
import { type Fields, type FieldValues, isObject, namesStarting } from './fields.ts';

// A field each, so that codes ticked off on two devices are both kept.
const PREFIX = 'serviceCode:';
const MOST_CODES = 200;

/** One of the single-use backup codes that a service hands out. */
export interface ServiceCode {
  readonly field: string;
  readonly code: string;
  readonly used: boolean;
}

export const isServiceCodeField = (name: string): boolean => name.startsWith(PREFIX);

/** One for each field, so a code that was typed on two devices is there twice. */
export function storedServiceCodes(fields: Fields): ServiceCode[] {
  const codes: ServiceCode[] = [];
  for (const field of namesStarting(fields, PREFIX).sort()) {
    const value = fields[field]?.[0];
    if (isObject(value) && typeof value.code === 'string')
      codes.push({ field, code: value.code, used: value.used === true });
  }
  return codes;
}

export const readServiceCodes = (fields: Fields): ServiceCode[] =>
  storedServiceCodes(fields).filter(
    ({ code }, index, all) => all.findIndex((other) => other.code === code) === index,
  );

const LIST_MARK = /^(?:\d{1,2}[.)]|[-*•□☐])\s+/;
const LABEL_SIGN = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Arabic}·]/u.source;
/** After a list's number or a whole code, the same dot only sets the next code apart. */
const DASH_BETWEEN_GROUPS =
  /(?<=\w\w)[ーｰ]\w|(?<=\b\w{3,5})[·・･]\w|(?<=\b\w\w)[·・･](?:\w\w\b|\w{3,5}[·・･])/u.source;
const LABEL_NUMBER = /(?<=\p{L})\d{1,2}(?=[: ])/u.source;
/** Words and signs of these scripts are no part of a code, but for a dash or a dot between its groups. */
const LABEL = new RegExp(
  `\\(?(?:(?!${DASH_BETWEEN_GROUPS})${LABEL_SIGN})+(?:${LABEL_NUMBER})?[):.]*`,
  'gu',
);

/** Whether text that was copied along with the codes: a heading, a sentence, an address, a list's number. */
function isNoCode(piece: string): boolean {
  const lengths = piece.split(/\s+/).map(({ length }) => length);
  const uneven = lengths
    .slice(1)
    .some(
      (length, index) =>
        length !== lengths[0] && (index < lengths.length - 2 || !/^[\d\s]+$/.test(piece)),
    );
  return piece.length < 5 || uneven || /[@:]/.test(piece);
}

const isSentence = (line: string): boolean =>
  /[.!:]$/.test(line.trimEnd()) && /\p{L}\s+\p{L}/u.test(line);

/** Splits a pasted list, however it is laid out. A code may itself hold spaces, as in `1234 5678`. */
export function splitServiceCodes(text: string): string[] {
  const lines = inPlainDigits(text)
    .replace(LABEL, '\t')
    .split(/[\r\n]+/)
    .filter((line) => !isSentence(line));
  const pieces = lines
    .flatMap((line) => line.split(/[\t,;،؛、]+| {2,}| (?=\d{1,2}[.)] )/))
    .map((piece) => piece.trim().replace(LIST_MARK, ''));
  const codes = pieces.flatMap((piece) => {
    const words = piece.split(/\s+/);
    return words.every((word) => word.length >= 6 && word.length === words[0]?.length)
      ? words
      : [piece];
  });
  return [...new Set(codes.filter((code) => !isNoCode(code)))].slice(0, MOST_CODES);
}

/** Field values that add the codes not yet there, after the others. */
export function addedServiceCodes(
  known: readonly ServiceCode[],
  codes: readonly string[],
): FieldValues {
  const last = Number.parseInt(
    known.at(-1)?.field.slice(PREFIX.length, PREFIX.length + 4) ?? '0',
    10,
  );
  const fresh = codes.filter((code) => !known.some((other) => other.code === code));
  return Object.fromEntries(
    fresh.map((code, index) => [
      `${PREFIX}${String(last + 1 + index).padStart(4, '0')}${randomId(3)}`,
      { code },
    ]),
  );
}
