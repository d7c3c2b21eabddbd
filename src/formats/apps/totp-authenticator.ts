import { type Bytes, decodeBase64 } from '../../crypto/bytes.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asObject, asText, parseJson } from '../json.ts';
import type { Reader } from '../reader.ts';
import type { Unlocker } from '../unlocker.ts';
import { hasPreference, listedInPreferences } from './android-preferences.ts';
import { totpAuthenticatorErrors } from './errors.ts';
import { mayBeCipherBlocks, openByPhrase } from './phrase-cipher.ts';
import { base64Part, hexPart, listPart, parsePlaintext } from './sealed-parts.ts';

const DEFAULT_PASSWORD = 'TotpAuthenticator';
const PREFERENCE = 'STATIC_TOTP_CODES_LIST';
/** Until a backup opens, nothing tells it from an encrypted maFile. */
const GUESS = { app: 'TOTP Authenticator / Steam maFile' };
/** In characters: more than any single key, and less than a backup of one account. */
const SHORTEST_BACKUP = 100;
const PLAINTEXT_START = /^\{\s*"\[/;

/** Bare base64 of whole cipher blocks. Mixed case sets it apart from a long base32 or hex key. */
function ciphertextIn(text: string): Bytes | undefined {
  if (text.length < SHORTEST_BACKUP || /[^a-z\d+/=\n]/i.test(text.trim())) return undefined;
  if (!/[a-z]/.test(text) || !/[A-Z]/.test(text) || !/[0189+/]/.test(text)) return undefined;
  try {
    const bytes = decodeBase64(text);
    return mayBeCipherBlocks(bytes) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function passwordFrom(unlocker: Unlocker): string {
  try {
    return unlocker.password();
  } catch {
    throw fileErrors.password_needed(GUESS);
  }
}

async function decrypt(data: Bytes, unlocker: Unlocker): Promise<Bytes> {
  const byDefault = await openByPhrase(DEFAULT_PASSWORD, data, PLAINTEXT_START);
  if (byDefault) return byDefault;
  const typed = passwordFrom(unlocker);
  // A maFile's right password must not be called wrong, so no caller tries these spellings for us.
  for (const password of new Set([typed, typed.normalize('NFC'), typed.normalize('NFD')])) {
    const plaintext = await openByPhrase(password, data, PLAINTEXT_START);
    if (plaintext) return plaintext;
  }
  throw totpAuthenticatorErrors.not_opened();
}

function secretOf(key: unknown, base: string): unknown {
  if (base === '16') return hexPart(key);
  if (base === '64') return base64Part(key);
  if (base === '32') return key;
  throw fileErrors.bad_entry();
}

/** Some versions write each account as JSON once more. */
const membersOf = (item: unknown): Record<string, unknown> =>
  asObject(typeof item === 'string' ? parseJson(item) : item);

function toEntry(item: unknown): LooseEntry {
  const { issuer, name, key, base, digits, period, isFavorite: pinned } = membersOf(item);
  return { issuer, name, secret: secretOf(key, asText(base)), digits, period, pinned };
}

async function readBackup(data: Bytes, unlocker: Unlocker): Promise<unknown[]> {
  // The accounts are the name of the only member, whose value is a time.
  const [list = ''] = Object.keys(asObject(parsePlaintext(await decrypt(data, unlocker))));
  return listPart(parseJson(list));
}

export const totpAuthenticatorReader: Reader = {
  app: 'TOTP Authenticator',
  recognises: ({ text = '' }) => hasPreference(text, PREFERENCE) || !!ciphertextIn(text),
  async read({ text = '' }, unlocker) {
    const data = ciphertextIn(text);
    const items = data
      ? await readBackup(data, unlocker)
      : await listedInPreferences(text, new RegExp(`^${PREFERENCE}$`));
    return readEntries(data ? 'totp-authenticator' : 'totp-authenticator-xml', items, {
      read: toEntry,
      labels: (item) =>
        typeof item === 'string' ? [] : [asObject(item).issuer, asObject(item).name],
    });
  },
};
