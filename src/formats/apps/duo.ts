import { readEntries } from '../entries.ts';
import { asObject } from '../json.ts';
import type { Reader } from '../reader.ts';
import { objectsIn } from './manager-items.ts';

/** Duo Mobile's own `accounts.json`, from a rooted phone. */
export const duoReader: Reader = {
  app: 'Duo Mobile',
  recognises: ({ json }) => objectsIn(json).some((account) => 'otpGenerator' in account),
  read: ({ json }) =>
    readEntries('duo-json', objectsIn(json), {
      read({ name, otpGenerator }) {
        const { otpSecret: secret, counter = null } = asObject(otpGenerator);
        return { type: counter === null ? 'totp' : 'hotp', name, secret, counter };
      },
    }),
};
