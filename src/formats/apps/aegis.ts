import { encodeHex, encodeUtf8 } from '../../crypto/bytes.ts';
import { secretBytes } from '../../otp/settings.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { fileErrors } from '../errors.ts';
import { asObject, asText } from '../json.ts';
import type { Reader } from '../reader.ts';
import { AEGIS, openAegis } from './aegis-slots.ts';
import { groupNamer } from './groups.ts';
import { listPart } from './sealed-parts.ts';

const FILE_VERSION = 1;
const CONTENT_VERSION = 3;

function toEntry(entry: Record<string, unknown>, groupName: (id: unknown) => unknown): LooseEntry {
  const { type, issuer, name, note, groups } = entry;
  const { secret, algo, digits, period, counter, pin } = asObject(entry.info);
  return {
    ...{ type, issuer, name, note, digits, period, counter, pin },
    // For mOTP, Aegis keeps bytes and hashes their hex.
    secret:
      asText(type).toLowerCase() === 'motp'
        ? encodeUtf8(encodeHex(secretBytes(asText(secret))))
        : secret,
    // Aegis itself computes such entries with SHA-1.
    algorithm: algo === 'MD5' ? 'SHA1' : algo,
    tags: Array.isArray(groups) ? groups.map(groupName) : [entry.group],
    pinned: entry.favorite,
  };
}

export const aegisReader: Reader = {
  app: AEGIS,
  recognises: ({ json }) => 'header' in asObject(json) && 'db' in asObject(json),
  async read({ json }, unlocker) {
    const file = asObject(json);
    if (Number(file.version) > FILE_VERSION) throw fileErrors.newer({ app: AEGIS });
    const isEncrypted = typeof file.db === 'string';
    const content = asObject(isEncrypted ? await openAegis(file, unlocker) : file.db);
    if (Number(content.version) > CONTENT_VERSION) throw fileErrors.newer({ app: AEGIS });
    const groupName = groupNamer(content.groups, 'uuid');
    const entries = listPart(content.entries).map(asObject);
    return readEntries(isEncrypted ? 'aegis-encrypted' : 'aegis-plain', entries, {
      read: (entry) => toEntry(entry, groupName),
      labels: (entry) => [entry.issuer, entry.name],
    });
  },
};
