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

/** One other app's export. Anything uncatalogued that `read` throws is reported as a damaged file. */
export interface Reader {
  /** The app's own name, for messages. */
  readonly app: string;
  /** By content alone, and quickly. */
  recognises(source: Source): boolean;
  read(source: Source, unlocker: Unlocker): Promise<ReadResult> | ReadResult;
}
