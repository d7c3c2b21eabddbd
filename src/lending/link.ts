// A link that lends codes. Its fragment is these fields, joined by dots:
//   version . period . digits . from . until . names . codes . check
// All are letters and digits, which chat apps neither format nor trim.
import { decodeUtf8, encodeUtf8 } from '../crypto/bytes.ts';
import { sha256Hex } from '../crypto/digest.ts';
import { decodeBase32, encodeBase32 } from '../otp/base32.ts';

export const LOAN_PAGE = 'shared.html';
/** An hour of ten-second codes fits. With more, chat apps would cut the link. */
export const MOST_CODES = 400;

const VERSION = 1;
const CHECK_LENGTH = 12;
const LONGEST_NAME = 64;
const LONGEST_FRAGMENT = 5_000;
const LONGEST_SECONDS = 3_700;
const FIELDS =
  /^1\.([1-9]\d{0,4})\.([5-9]|10)\.(\d{1,11})\.(\d{1,11})\.([A-Z2-7]+)\.([\dA-Za-z]+)$/;

/** An account's codes for a while, without its key. */
export interface Loan {
  readonly issuer: string;
  readonly name: string;
  readonly period: number;
  /** Unix seconds. */
  readonly from: number;
  /** The first second at which no code is shown. */
  readonly until: number;
  /** One for each of `stepsOf`, and all of one length. */
  readonly codes: readonly string[];
}

type Span = Pick<Loan, 'period' | 'from' | 'until'>;

export function stepsOf({ period, from, until }: Span): number[] {
  const first = Math.floor(from / period);
  return Array.from({ length: Math.ceil(until / period) - first }, (_, index) => first + index);
}

export function codeAt({ period, from, until, codes }: Loan, seconds: number): string | undefined {
  if (seconds < from || seconds >= until) return undefined;
  return codes[Math.floor(seconds / period) - Math.floor(from / period)];
}

/** One short line. */
function bounded(text: string): string {
  const characters = [...text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')];
  if (characters.length > LONGEST_NAME) characters.splice(LONGEST_NAME - 1, Infinity, '…');
  return characters.join('');
}

/** Catches a link that was cut or garbled. It is no signature: anyone can work it out. */
const withCheck = async (fields: string): Promise<string> =>
  `${fields}.${(await sha256Hex(fields)).slice(0, CHECK_LENGTH)}`;

/** The link to the page of the site at `siteAddress`. */
export async function writeLink(loan: Loan, siteAddress: string): Promise<string> {
  const { issuer, name, period, from, until, codes } = loan;
  const names = encodeBase32(encodeUtf8(`${bounded(issuer)}\n${bounded(name)}`));
  const fields = [VERSION, period, codes[0]?.length, from, until, names, codes.join('')];
  const { origin, pathname } = new URL(LOAN_PAGE, siteAddress);
  return `${origin}${pathname}#${await withCheck(fields.join('.'))}`;
}

function readFields(fields: string): Loan | undefined {
  const [, period, digits, from, until, names = '', joined] = FIELDS.exec(fields) ?? [];
  const span = { period: Number(period), from: Number(from), until: Number(until) };
  if (!joined || span.until <= span.from || span.until - span.from > LONGEST_SECONDS)
    return undefined;
  const { length } = stepsOf(span);
  if (length > MOST_CODES || joined.length !== length * Number(digits)) return undefined;
  const [issuer = '', name = ''] = decodeUtf8(decodeBase32(names)).split('\n').map(bounded);
  return { issuer, name, ...span, codes: joined.match(new RegExp(`.{${digits}}`, 'g')) ?? [] };
}

export type LinkReading = Loan | 'damaged' | 'newer';

/** Reads `location.hash`, which may be any text. Never rejects. */
export async function readFragment(hash: string): Promise<LinkReading> {
  // A sentence's last marks often end up in a link.
  const text = hash.slice(1, LONGEST_FRAGMENT).replace(/[.,;:!?)\]]{1,4}$/, '');
  if (Number(/^(\d{1,2})\./.exec(text)?.[1]) > VERSION) return 'newer';
  const fields = text.slice(0, -CHECK_LENGTH - 1);
  try {
    return ((await withCheck(fields)) === text && readFields(fields)) || 'damaged';
  } catch {
    return 'damaged';
  }
}
