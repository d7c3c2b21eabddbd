import { type Bytes, decodeBase64, encodeHex } from '../../../crypto/bytes.ts';
import { LIMITS } from '../../limits.ts';
import { childAt, childrenOf, type Element, parseMarkup, textIn } from '../../markup.ts';
import type { ReadResult } from '../../result.ts';
import { type Entry, readCodes } from './codes.ts';

const NO_UUID = 'AAAAAAAAAAAAAAAAAAAAAA==';
const UUID = /^[a-z\d+/]{22}==$/i;
/** Only references to a title or a user name are followed, so a password never becomes a label. */
const LABEL_REFERENCE = /\{REF:([TU])@I:([\da-f]{32})\}/gi;

type Unprotected = ReadonlyMap<Element, Bytes>;

interface Place {
  /** The names of the groups below the root group, which every entry shares. */
  readonly path: string;
  readonly tags: string[];
  readonly trashed: boolean;
}

export const isProtected = ({ attributes }: Element): boolean =>
  /^true$/i.test(attributes.Protected ?? '');

const textAt = (parent: Element | undefined, ...path: string[]): string =>
  textIn(childAt(parent, ...path)).trim();

const tagsOf = (owner: Element): string[] =>
  textAt(owner, 'Tags').split(/[,;]/, LIMITS.tags).filter(Boolean);

function textOfValue(value: Element | undefined, unprotected: Unprotected): string | undefined {
  const bytes = value && unprotected.get(value);
  if (bytes) return new TextDecoder().decode(bytes);
  const text = textIn(value);
  // Tools that dump a database's XML leave the mark on, whether or not they decrypt the value.
  const mayBeEncrypted = text.length % 4 === 0 && /^[a-z\d+/]+={0,2}$/i.test(text);
  return value && isProtected(value) && mayBeEncrypted ? undefined : text;
}

const fieldsOf = (entry: Element, unprotected: Unprotected): Entry['fields'] =>
  new Map(
    childrenOf(entry, 'String').map((field) => [
      textAt(field, 'Key'),
      textOfValue(childAt(field, 'Value'), unprotected),
    ]),
  );

/** Takes a group's own entries only: those under an entry's History hold superseded keys. */
function* entriesIn(group: Element, place: Place, bin: string): Generator<[Element, Place]> {
  for (const child of childrenOf(group)) {
    if (child.name === 'Entry') yield [child, place];
    if (child.name !== 'Group') continue;
    const path = [place.path, textAt(child, 'Name')].filter(Boolean).join('/');
    const inner = {
      path: path.slice(0, LIMITS.labelLength),
      tags: [...place.tags, ...tagsOf(child)].slice(0, LIMITS.tags),
      trashed:
        place.trashed || (UUID.test(bin) && bin !== NO_UUID && textAt(child, 'UUID') === bin),
    };
    yield* entriesIn(child, inner, bin);
  }
}

export function readDocument(
  format: string,
  document: Element,
  unprotected: Unprotected,
): ReadResult {
  const file = childAt(document, 'KeePassFile');
  const root = childAt(file, 'Root');
  if (!root) throw new SyntaxError('No root');
  const bin = textAt(file, 'Meta', 'RecycleBinUUID');
  const entries: Entry[] = [];
  const byUuid = new Map<string, Entry['fields']>();
  for (const group of childrenOf(root, 'Group')) {
    const top = { path: '', tags: tagsOf(group), trashed: false };
    for (const [element, { path, tags, trashed }] of entriesIn(group, top, bin)) {
      const fields = fieldsOf(element, unprotected);
      const uuid = textAt(element, 'UUID');
      if (UUID.test(uuid)) byUuid.set(encodeHex(decodeBase64(uuid)), fields);
      entries.push({ fields, tags: [trashed ? '' : path, ...tagsOf(element), ...tags], trashed });
    }
  }
  const resolve = (label: string): string =>
    label.slice(0, LIMITS.labelLength).replace(LABEL_REFERENCE, (reference, letter, uuid) => {
      const text = byUuid.get(uuid.toLowerCase())?.get(/t/i.test(letter) ? 'Title' : 'UserName');
      return text?.slice(0, LIMITS.labelLength) ?? reference;
    });
  return readCodes(format, entries, resolve);
}

export const readXml = (text: string): ReadResult =>
  readDocument('keepass-xml', parseMarkup(text, 'xml'), new Map());
