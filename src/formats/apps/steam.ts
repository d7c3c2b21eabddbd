import { readEntries } from '../entries.ts';
import { asArray, asObject, asText } from '../json.ts';
import type { Reader } from '../reader.ts';
import { steamErrors } from './errors.ts';
import { base64Part } from './sealed-parts.ts';

const app = 'Steam';

type Members = Record<string, unknown>;

const hasSecret = (record: Members): boolean => 'shared_secret' in record;

function recordsOf(json: unknown): Members[] {
  const file = asObject(json);
  if (hasSecret(file)) return [file];
  const accounts = file.accounts ?? asArray(json);
  return (Array.isArray(accounts) ? accounts : Object.values(asObject(accounts))).map(asObject);
}

const isManifest = (file: Members): boolean =>
  asArray(file.entries).some((entry) => /\.maFile$/i.test(asText(asObject(entry).filename)));

/** An encrypted maFile looks just like TOTP Authenticator's backup, whose reader explains both. */
export const steamReader: Reader = {
  app,
  recognises: ({ json }) => recordsOf(json).some(hasSecret) || isManifest(asObject(json)),
  read({ json }) {
    const file = asObject(json);
    if (isManifest(file)) throw steamErrors.manifest();
    const isFromAndroid = !hasSecret(file) || 'steamid' in file;
    // The rest of a record is credentials that codes do not need.
    return readEntries(isFromAndroid ? 'steam-json' : 'steam-mafile', recordsOf(json), {
      read: ({ account_name: name, shared_secret: secret }) => ({
        type: 'steam',
        issuer: app,
        name,
        secret: base64Part(secret),
      }),
      labels: (record) => [app, record.account_name],
    });
  },
};
