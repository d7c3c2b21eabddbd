import type { Bytes } from '../crypto/bytes.ts';
import type { ReadResult } from './result.ts';
import type { Unlocker } from './unlocker.ts';

/** A file, seen in each of the ways that a reader may need. */
export interface Source {
  readonly bytes: Bytes;
  /** `undefined` for a binary file. */
  readonly text: string | undefined;
  /** `undefined` unless the text is a JSON object or array. */
  readonly json: unknown;
}

/** The texts of the QR codes in a picture. */
export type ReadPicture = (picture: Blob) => Promise<string[]>;

/** For files that hold other files. */
export interface Nested {
  readonly readPicture: ReadPicture | undefined;
  /** Offers a file to all the readers, with the same password. `undefined` if none knows it. */
  readFile(bytes: Bytes): Promise<ReadResult | undefined>;
}

/** One other app's export. Anything uncatalogued that `read` throws is reported as a damaged file. */
export interface Reader {
  /** The app's own name, for messages. */
  readonly app: string;
  /** By content alone, and quickly. */
  recognises(source: Source): boolean | Promise<boolean>;
  read(source: Source, unlocker: Unlocker, nested: Nested): Promise<ReadResult> | ReadResult;
}
