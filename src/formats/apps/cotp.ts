import { encodeUtf8 } from '../../crypto/bytes.ts';
import { type LooseEntry, readEntries } from '../entries.ts';
import { asObject, asText } from '../json.ts';
import type { Reader } from '../reader.ts';
import { type Members, objectsIn } from './manager-items.ts';

/** The first version was the bare list, which only `pin` tells from andOTP's. */
const elementsOf = (json: unknown): Members[] => objectsIn(asObject(json).elements ?? json);

function toEntry(element: Members): LooseEntry {
  const { type, issuer, label: name, algorithm, digits, period, counter, pin } = element;
  // cotp keeps an mOTP secret as the text that is hashed.
  const secret = /^motp$/i.test(asText(type)) ? encodeUtf8(asText(element.secret)) : element.secret;
  return { type, issuer, name, secret, algorithm, digits, period, counter, pin };
}

export const cotpReader: Reader = {
  app: 'cotp',
  recognises: ({ json }) =>
    elementsOf(json).some(
      (element) =>
        ['secret', 'label', 'type'].every((name) => name in element) &&
        ('pin' in element || 'version' in asObject(json)),
    ),
  read: ({ json }) => readEntries('cotp-json', elementsOf(json), { read: toEntry }),
};
