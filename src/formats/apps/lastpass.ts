import { readEntries } from '../entries.ts';
import { asArray, asObject } from '../json.ts';
import type { Reader } from '../reader.ts';
import { groupNamer } from './groups.ts';

/** "Other accounts" and "Favorites", which the user did not make. */
const BUILT_IN_FOLDERS: unknown[] = [0, 1];

const accountsOf = (json: unknown): Record<string, unknown>[] =>
  asArray(asObject(json).accounts).map(asObject);

export const lastPassReader: Reader = {
  app: 'LastPass Authenticator',
  recognises: ({ json }) => accountsOf(json).some((account) => 'issuerName' in account),
  read({ json }) {
    const folders = asArray(asObject(json).folders);
    const folderName = groupNamer(
      folders.filter((folder) => !BUILT_IN_FOLDERS.includes(asObject(folder).id)),
    );
    return readEntries('lastpass-json', accountsOf(json), {
      read: (account) => ({
        issuer: account.issuerName,
        name: account.userName,
        secret: account.secret,
        algorithm: account.algorithm,
        digits: account.digits,
        period: account.timeStep,
        tags: [folderName(asObject(account.folderData).folderId)],
        pinned: account.isFavorite,
      }),
    });
  },
};
