import { linkErrors } from '../otp/link-errors.ts';
import { parseOtpauthLink } from '../otp/parse-link.ts';
import { explainForeignLink } from './foreign-links.ts';
import { looksLikeLink } from './looks-like-link.ts';
import type { ReadResult } from './result.ts';
import { isUnmistakableKey, readSetupKey } from './setup-key.ts';
import { textErrors } from './text-errors.ts';

const ACCOUNT_LINK_START = /(?:(?:apple-)?otpauth|steam):\/\/|motp:\//gi;

/** Drops what copying puts around a text: blank and comment lines, invisible marks, quotes. */
function unwrap(text: string): string {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^[\s\p{Cf}\0]+|(?<![\s\p{Cf}\0])[\s\p{Cf}\0]+$/gu, ''))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .join('\n')
    .replace(/^["'`<“«](.*)["'`>”»]$/s, '$1')
    .trim();
}

/** Nothing when the text holds no link that Tumbler can read or explain. */
function readLink(text: string): ReadResult | undefined {
  const explanation = explainForeignLink(text);
  if (explanation) throw explanation;
  const starts = [...text.matchAll(ACCOUNT_LINK_START)];
  if (starts.length > 1) throw textErrors.several_links({ links: starts.length });
  if (!starts[0]) return undefined;
  if (starts[0].index !== 0) throw linkErrors.extra_text();
  return { format: 'otpauth', accounts: [parseOtpauthLink(text)], skipped: [] };
}

function readKey(text: string): ReadResult {
  return { format: 'setup-key', accounts: [readSetupKey(text)], skipped: [] };
}

/** Reads what the user typed or pasted: one otpauth link or one setup key. */
export async function readText(text: string): Promise<ReadResult> {
  const content = unwrap(text);
  if (text.trim() === '') throw textErrors.empty();
  const result = readLink(content);
  if (result) return result;
  if (content === '' || looksLikeLink(content)) throw textErrors.unrecognised();
  return readKey(content);
}

/** Reads a QR code's content. A camera meets all sorts of codes, so a mere word is no key. */
export async function readScanned(text: string): Promise<ReadResult> {
  const content = unwrap(text);
  const result = readLink(content);
  if (result) return result;
  if (!isUnmistakableKey(content)) throw textErrors.unrecognised_scan();
  return readKey(content);
}
