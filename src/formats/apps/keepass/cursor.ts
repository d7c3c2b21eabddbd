import type { Bytes } from '../../../crypto/bytes.ts';

/** Little-endian. Beyond 2^53 it is inexact, but then far past every limit. */
export const numberOf = (bytes: Bytes): number =>
  bytes.reduceRight((number, byte) => number * 256 + byte, 0);

/** Walks through bytes. Running past their end throws, which is reported as a damaged file. */
export class Cursor {
  readonly #bytes: Bytes;
  #offset = 0;

  constructor(bytes: Bytes) {
    this.#bytes = bytes;
  }

  get passed(): Bytes {
    return this.#bytes.subarray(0, this.#offset);
  }

  get rest(): Bytes {
    return this.#bytes.subarray(this.#offset);
  }

  take(length: number): Bytes {
    if (this.#offset + length > this.#bytes.length) throw new RangeError('Cut short');
    this.#offset += length;
    return this.#bytes.subarray(this.#offset - length, this.#offset);
  }

  number(length: number): number {
    return numberOf(this.take(length));
  }

  /** Bytes that follow their own length. */
  sized(lengthBytes = 4): Bytes {
    return this.take(this.number(lengthBytes));
  }

  /** A header's fields by their ids, up to the field 0 that ends it. */
  fields(lengthBytes: number): Map<number, Bytes> {
    const fields = new Map<number, Bytes>();
    while (!fields.has(0)) fields.set(this.number(1), this.sized(lengthBytes));
    return fields;
  }
}

export function required(bytes: Bytes | undefined, length?: number): Bytes {
  if (!bytes || bytes.length !== (length ?? bytes.length)) throw new RangeError('Bad field');
  return bytes;
}
