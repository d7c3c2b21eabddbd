import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { limitErrors } from '../limits.ts';
import type { Reader } from '../reader.ts';

const app = 'google-authenticator (PAM)';
const FILE_START = /^\s*[A-Z2-7]{16,200}=*[ \t]*\n\s*" [A-Z_]{4}/i;
const OPTION = /^" ([A-Z_]+)(?:\s+(.*))?$/;
const SCRATCH_CODE = /^\d{8}$/;
/** The program writes at most some twenty. */
const MOST_LINES = 200;

function toEntry([secret, ...lines]: string[]): LooseEntry {
  const options = new Map<string, string>();
  for (const line of lines.filter((other) => !SCRATCH_CODE.test(other))) {
    const [, name, value = ''] = OPTION.exec(line) ?? [];
    // A line that is not understood may have been the period, or a second key.
    if (!name) throw fileErrors.bad_entry();
    if (!options.has(name)) options.set(name, value);
  }
  return {
    type: options.has('HOTP_COUNTER') ? 'hotp' : 'totp',
    secret,
    period: options.get('STEP_SIZE'),
    // This is the next counter that the server accepts.
    counter: options.get('HOTP_COUNTER'),
    serviceCodes: lines.filter((line) => SCRATCH_CODE.test(line)),
  };
}

/** `~/.google_authenticator`: a key, the server's options, and the scratch codes not yet used. */
export const pamReader: Reader = {
  app,
  recognises: ({ text = '' }) => FILE_START.test(text.slice(0, 1000)),
  read({ text = '' }) {
    const lines = text.split('\n', MOST_LINES + 1).map((line) => line.trim());
    if (lines.length > MOST_LINES) throw limitErrors.too_complex();
    return readEntries('pam-google-authenticator', [lines.filter(Boolean)], { read: toEntry });
  },
};
