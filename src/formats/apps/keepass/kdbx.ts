import { type Bytes, encodeBase64 } from '../../../crypto/bytes.ts';
import { sha256 } from '../../../crypto/digest.ts';
import { gunzip } from '../../gunzip.ts';
import { childAt, type Element, parseMarkup, textIn } from '../../markup.ts';
import type { ReadResult } from '../../result.ts';
import type { Unlocker } from '../../unlocker.ts';
import { openBody } from './body.ts';
import { compositeKeys } from './composite-key.ts';
import { Cursor } from './cursor.ts';
import { readDocument } from './document.ts';
import { keePassErrors } from './errors.ts';
import { type Header3, type Header4, readHeader } from './header.ts';
import { type InnerStream, innerStreamOf, unprotect } from './inner-stream.ts';

const INNER_FIELD = { streamId: 1, streamKey: 2 } as const;

async function unlock(header: Header3 | Header4, unlocker: Unlocker): Promise<Bytes> {
  const { cost, salt } = header;
  unlocker.checkCost(cost, salt);
  for (const key of await compositeKeys(unlocker)) {
    const body = await openBody(header, await unlocker.deriveKey(cost, salt, 32, key));
    if (body) return header.isCompressed ? gunzip(body) : body;
  }
  // Where the key file was tried alone, this asks for the password.
  unlocker.password();
  throw keePassErrors.wrong_key();
}

function readInnerHeader(cursor: Cursor): InnerStream {
  const fields = cursor.fields(4);
  return innerStreamOf(fields.get(INNER_FIELD.streamId), fields.get(INNER_FIELD.streamKey));
}

/** In KDBX 3.1 only this hash shows a changed stream key, which would give other secrets. */
async function checkHeaderHash(document: Element, header: Header3): Promise<void> {
  const hash = textIn(childAt(document, 'KeePassFile', 'Meta', 'HeaderHash')).trim();
  if (hash && hash !== encodeBase64(await sha256(header.bytes)))
    throw new RangeError('Changed header');
}

export async function readKdbx(file: Bytes, unlocker: Unlocker): Promise<ReadResult> {
  const header = await readHeader(file);
  const cursor = new Cursor(await unlock(header, unlocker));
  const stream = header.major === 3 ? header.stream : readInnerHeader(cursor);
  const document = parseMarkup(new TextDecoder().decode(cursor.rest), 'xml');
  if (header.major === 3) await checkHeaderHash(document, header);
  return readDocument('keepass-kdbx', document, await unprotect(document, stream));
}
