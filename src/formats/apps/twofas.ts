import type { Bytes } from '../../crypto/bytes.ts';
import { openGcm } from '../ciphers.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asObject, asText } from '../json.ts';
import type { Reader } from '../reader.ts';
import type { Unlocker } from '../unlocker.ts';
import { groupNamer } from './groups.ts';
import { base64Part, listPart, parsePlaintext } from './sealed-parts.ts';

const app = '2FAS';
const SCHEMA_VERSION = 4;
const COST = { kdf: 'pbkdf2', hash: 'SHA-256', iterations: 10_000 } as const;
/** What 2FAS on Android starts from when a service has none. */
const FIRST_COUNTER = 1;

type Members = Record<string, unknown>;

async function openField(field: unknown, unlocker: Unlocker): Promise<Bytes | undefined> {
  const [data, salt, nonce] = asText(field).split(':');
  const sealed = [base64Part(nonce), base64Part(data)] as const;
  return openGcm(await unlocker.deriveKey(COST, base64Part(salt)), ...sealed);
}

async function openServices(file: Members, unlocker: Unlocker): Promise<unknown> {
  const plaintext = await openField(file.servicesEncrypted, unlocker);
  if (plaintext) return parsePlaintext(plaintext);
  if (!file.reference) throw fileErrors.wrong_password_or_damaged({ app });
  // The reference is sealed under the same password.
  if (await openField(file.reference, unlocker)) throw fileErrors.damaged({ app });
  throw fileErrors.wrong_password({ app });
}

function nameFromLabel(label: string, issuers: unknown[]): string {
  const prefix = issuers.map((issuer) => `${asText(issuer)}:`).find((p) => label.startsWith(p));
  return label.slice(prefix?.length ?? 0);
}

function toEntry(service: Members): LooseEntry {
  const otp = asObject(service.otp);
  return {
    type: otp.tokenType,
    issuer: service.name || otp.issuer,
    name: otp.account || nameFromLabel(asText(otp.label), [otp.issuer, service.name]),
    secret: service.secret,
    algorithm: otp.algorithm,
    digits: otp.digits,
    period: otp.period,
    counter: otp.counter ?? FIRST_COUNTER,
  };
}

export const twoFasReader: Reader = {
  app,
  recognises({ json }) {
    const file = asObject(json);
    return 'schemaVersion' in file && ('services' in file || 'servicesEncrypted' in file);
  },
  async read({ json }, unlocker) {
    const file = asObject(json);
    if (Number(file.schemaVersion) > SCHEMA_VERSION) throw fileErrors.newer({ app });
    const isEncrypted = Boolean(file.servicesEncrypted);
    const services = listPart(isEncrypted ? await openServices(file, unlocker) : file.services);
    const groupName = groupNamer(file.groups);
    return readEntries(isEncrypted ? '2fas-encrypted' : '2fas-plain', services.map(asObject), {
      read: (service) => ({ ...toEntry(service), tags: [groupName(service.groupId)] }),
    });
  },
};
