import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asObject, asText } from '../json.ts';
import { LIMITS } from '../limits.ts';
import type { Reader } from '../reader.ts';
import { extensionErrors } from './errors.ts';
import { app, isKeyRecord, isSealed, type Members, openRecords } from './extension-cipher.ts';
import { hexPart } from './sealed-parts.ts';

// The extension writes these by name or by number, from 1.
const TYPES = ['totp', 'hotp', 'battle', 'steam', 'hex', 'hhex'];
const ALGORITHMS = ['SHA1', 'SHA256', 'SHA512'];
const OUR_TYPES = new Map([
  ['battle', 'totp'],
  ['hex', 'totp'],
  ['hhex', 'hotp'],
]);
const BATTLE_NET_DIGITS = 8;
const NOT_ACCOUNTS = ['key', 'enc', 'hash', 'UserSettings', 'LocalStorage'];

const nameOf = (names: string[], value: unknown): string =>
  names[Number(asText(value)) - 1] ?? asText(value);

/** After "::" comes the site on which the extension fills in the code. */
const labelsOf = (record: Members): unknown[] => [
  asText(record.issuer).split('::', 1)[0],
  record.account,
];

function readRecord(record: Members): LooseEntry {
  if (isSealed(record)) throw extensionErrors.locked_entry();
  const [, prefix, key = ''] = /^(stm-|bli?z-)?(.*)$/s.exec(asText(record.secret)) ?? [];
  let type = nameOf(TYPES, record.type) || 'totp';
  if (prefix) type = prefix === 'stm-' ? 'steam' : 'battle';
  // The extension too reads a secret as hex where it cannot be base32.
  const isHex =
    type.endsWith('hex') || (type.endsWith('otp') && /^[\da-f]+$/i.test(key) && /[0189]/.test(key));
  const [issuer, name] = labelsOf(record);
  return {
    type: OUR_TYPES.get(type) ?? type,
    issuer,
    name,
    secret: isHex ? hexPart(key) : key,
    algorithm: nameOf(ALGORITHMS, record.algorithm),
    digits: type === 'battle' ? BATTLE_NET_DIGITS : record.digits,
    period: record.period,
    counter: record.counter,
    pinned: record.pinned,
  };
}

const isExtensionRecord = (record: Members): boolean =>
  /^(?:(?:Enc)?OTPStorage|Key)$/.test(asText(record.dataType)) ||
  ('secret' in record && 'index' in record);

export const extensionReader: Reader = {
  app,
  recognises: ({ json }) => Object.values(asObject(json)).map(asObject).some(isExtensionRecord),
  async read({ json }, unlocker) {
    const file = asObject(json);
    const stored = Object.entries(file)
      .filter(([id]) => !NOT_ACCOUNTS.includes(id))
      .map(([, record]) => asObject(record))
      .filter((record) => !isKeyRecord(record))
      .sort((one, other) => Number(asText(one.index)) - Number(asText(other.index)));
    if (stored.length > LIMITS.entries)
      throw fileErrors.too_many_entries({ limit: LIMITS.entries });
    const { version, records } = await openRecords(file, stored, unlocker);
    const format = version ? `extension-encrypted-v${version}` : 'extension-plain';
    return readEntries(format, records, { read: readRecord, labels: labelsOf });
  },
};
