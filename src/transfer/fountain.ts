import { type Bytes, concatBytes, encodeHex, encodeUtf8 } from '../crypto/bytes.ts';
import { sha512 } from '../crypto/digest.ts';

// A message is cut into blocks, and each mix is the XOR of about half the blocks of one chunk. A
// chunk is solved by any mixes of it, as soon as there are one or two more than it has blocks.

/** Makes a frame fill a QR code of version 16. */
export const BLOCK_BYTES = 416;
/** The bits that a SHA-512 has left once it has chosen the chunk. It also bounds the work per mix. */
const MOST_BLOCKS_A_CHUNK = 480;

interface Layout {
  readonly chunks: number;
  /** In each chunk. Zeros fill up the last one. */
  readonly blocks: number;
}

function layoutOf(length: number): Layout {
  const all = Math.ceil(length / BLOCK_BYTES);
  const chunks = Math.ceil(all / MOST_BLOCKS_A_CHUNK);
  return { chunks, blocks: Math.ceil(all / chunks) };
}

/** By hash and not in turn, or a camera that sees every other frame could miss a whole chunk. */
async function recipeOf(number: number, layout: Layout): Promise<{ chunk: number; mask: bigint }> {
  const digest = await sha512(encodeUtf8(String(number)));
  const bits = BigInt(`0x${encodeHex(digest.subarray(4))}`);
  return {
    chunk: new DataView(digest.buffer).getUint32(0) % layout.chunks,
    mask: BigInt.asUintN(layout.blocks, bits) || 1n,
  };
}

const hasBit = (mask: bigint, index: number): boolean => ((mask >> BigInt(index)) & 1n) === 1n;

function xorInto(target: Uint8Array, source: Uint8Array): void {
  for (let index = 0; index < source.length; index++)
    target[index] = (target[index] ?? 0) ^ (source[index] ?? 0);
}

/** The mix with this number, of which a message has any amount. */
export async function mixOf(message: Bytes, number: number): Promise<Bytes> {
  const layout = layoutOf(message.length);
  const { chunk, mask } = await recipeOf(number, layout);
  const mix = new Uint8Array(BLOCK_BYTES);
  for (let block = 0; block < layout.blocks; block++) {
    const start = (chunk * layout.blocks + block) * BLOCK_BYTES;
    if (hasBit(mask, block)) xorInto(mix, message.subarray(start, start + BLOCK_BYTES));
  }
  return mix;
}

interface Row {
  mask: bigint;
  readonly mix: Bytes;
}

/** Collects the mixes of one message, in any order, and solves them by Gaussian elimination. */
export class FountainDecoder {
  readonly length: number;
  readonly #layout: Layout;
  /** By the position in the message of the first block that each one holds. */
  readonly #rows = new Map<number, Row>();

  constructor(length: number) {
    this.length = length;
    this.#layout = layoutOf(length);
  }

  /** From 0 to 1, at which the message is whole. */
  get progress(): number {
    return this.#rows.size / (this.#layout.chunks * this.#layout.blocks);
  }

  /** Takes `mix` over. One that says nothing new is dropped. */
  async add(number: number, mix: Bytes): Promise<void> {
    const { chunk, mask } = await recipeOf(number, this.#layout);
    const row = { mask, mix };
    for (let block = 0; row.mask !== 0n; block++) {
      if (!hasBit(row.mask, block)) continue;
      const position = chunk * this.#layout.blocks + block;
      const known = this.#rows.get(position);
      if (!known) return void this.#rows.set(position, row);
      row.mask ^= known.mask;
      xorInto(row.mix, known.mix);
    }
  }

  /** `undefined` until it is whole. */
  message(): Bytes | undefined {
    if (this.progress < 1) return undefined;
    const { blocks } = this.#layout;
    const rows = [...this.#rows].sort(([a], [b]) => a - b).map(([, row]) => row);
    for (const [position, row] of [...rows.entries()].reverse()) {
      const own = position % blocks;
      for (const [offset, later] of rows.slice(position + 1, position - own + blocks).entries())
        if (hasBit(row.mask, own + 1 + offset)) xorInto(row.mix, later.mix);
      row.mask = 1n << BigInt(own);
    }
    return concatBytes(...rows.map(({ mix }) => mix)).subarray(0, this.length);
  }

  wipe(): void {
    for (const { mix } of this.#rows.values()) mix.fill(0);
    this.#rows.clear();
  }
}
