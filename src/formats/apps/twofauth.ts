import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asObject, asText } from '../json.ts';
import { readOtpValue } from '../otp-value.ts';
import type { Reader } from '../reader.ts';
import { listPart } from './sealed-parts.ts';

const app = '2FAuth';
const SCHEMA_VERSION = 1;

function toEntry(item: Record<string, unknown>): LooseEntry {
  if ('uri' in item) return readOtpValue(asText(item.uri), { issuer: '', name: '' });
  const { otp_type: type, service: issuer, account: name } = item;
  const { secret, algorithm, digits, period, counter } = item;
  return {
    type: type === 'steamtotp' ? 'steam' : type,
    ...{ issuer, name, secret, algorithm, digits, period, counter },
  };
}

export const twoFAuthReader: Reader = {
  app,
  recognises: ({ json }) => /^2fauth_/i.test(asText(asObject(json).app)),
  read({ json }) {
    const file = asObject(json);
    if (Number(file.schema) > SCHEMA_VERSION) throw fileErrors.newer({ app });
    return readEntries('2fauth-json', listPart(file.data).map(asObject), { read: toEntry });
  },
};
