import { PbfReader } from 'pbf';
import { decodeBase64 } from '../../crypto/bytes.ts';
import { decodePercent } from '../../otp/link-parts.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import type { ReadResult } from '../result.ts';

const app = 'Google Authenticator';
const MAX_PARTS = 1_000;
const VARINT = 0;
const BYTES = 2;

// By the number that stands for each; 0 is "unset".
const ALGORITHMS = ['SHA1', 'SHA1', 'SHA256', 'SHA512', 'MD5'];
const DIGITS = [6, 6, 8];
const TYPES = ['totp', 'hotp', 'totp'];

type ProtoMessage = Map<number, (number | Uint8Array)[]>;

function readMessage(bytes: Uint8Array): ProtoMessage {
  const reader = new PbfReader(bytes);
  const message: ProtoMessage = new Map();
  while (reader.pos < bytes.length) {
    const tag = reader.readVarint();
    const values = message.get(tag >> 3) ?? [];
    if ((tag & 7) === VARINT) values.push(reader.readVarint(true));
    else if ((tag & 7) === BYTES) values.push(reader.readBytes());
    else reader.skip(tag);
    message.set(tag >> 3, values);
  }
  // The library reads past the end without complaint, which would cut a secret short.
  if (reader.pos !== bytes.length) throw fileErrors.damaged({ app });
  return message;
}

const numberIn = (message: ProtoMessage, field: number): number =>
  Number(message.get(field)?.at(-1) ?? 0);

function textIn(message: ProtoMessage, field: number): string {
  const value = message.get(field)?.at(-1);
  return value instanceof Uint8Array ? new TextDecoder().decode(value).trim() : '';
}

function readEntry(bytes: number | Uint8Array): LooseEntry {
  const account = readMessage(bytes as Uint8Array);
  const label = textIn(account, 2);
  const issuer = textIn(account, 3) || label.slice(0, Math.max(0, label.indexOf(':')));
  const secret = account.get(1)?.at(-1);
  return {
    issuer,
    name: label.startsWith(`${issuer}:`) ? label.slice(issuer.length + 1) : label,
    secret: secret instanceof Uint8Array ? secret : '',
    algorithm: ALGORITHMS[numberIn(account, 4)] ?? 'unknown',
    digits: DIGITS[numberIn(account, 5)] ?? Number.NaN,
    type: TYPES[numberIn(account, 6)] ?? 'unknown',
    counter: numberIn(account, 7),
  };
}

function readPayload(link: string): ProtoMessage {
  try {
    const data = decodePercent(decodePercent(/[?&;]data=([^&]*)/i.exec(link)?.[1] ?? ''));
    // A "+" that went through a form has become a space.
    return readMessage(
      decodeBase64(data.replace(/[ -]/g, '+').replaceAll('_', '/').replace(/=+$/, '')),
    );
  } catch {
    throw fileErrors.damaged({ app });
  }
}

export const isGoogleLink = (link: string): boolean => /^otpauth-migration:/i.test(link);

/** Reads one QR code's worth of a Google Authenticator transfer. */
export function readGoogleLink(link: string): ReadResult {
  const payload = readPayload(link);
  const entries = payload.get(1) ?? [];
  const [count, index] = [numberIn(payload, 3), numberIn(payload, 4)];
  const isPart = count > 1 && count <= MAX_PARTS && index >= 0 && index < count;
  // The version follows the accounts, so a link cut between two of them lacks it.
  if (entries.length === 0 || !payload.has(2) || !(isPart || count === 0 || count === 1))
    throw fileErrors.damaged({ app });
  const result = { ...readEntries('google-migration', entries, { read: readEntry }), app };
  return isPart
    ? { ...result, parts: [{ batch: `${numberIn(payload, 5)}/${count}`, index, count }] }
    : result;
}
