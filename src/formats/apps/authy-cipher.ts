import { type Bytes, encodeUtf8 } from '../../crypto/bytes.ts';
import { openCbc } from '../ciphers.ts';
import { fileErrors } from '../errors.ts';
import type { Unlocker } from '../unlocker.ts';
import { base64Part, hexPart } from './sealed-parts.ts';

export const app = 'Authy';
const BLOCK_BYTES = 16;
/** Authy's former cost and its present one, for files that do not say. */
const USUAL_ITERATIONS = [1000, 100_000];
/** Each token has a key of its own, so the usual limit on one derivation is not enough. */
const MOST = { tokens: 1000, iterations: 60_000_000 };

/** As the file has it; empty where it has nothing. */
export interface SealedSeed {
  readonly data: string;
  readonly salt: string;
  readonly iv: string;
  readonly iterations: string;
}

interface Box {
  readonly data: Bytes;
  readonly salt: Bytes;
  readonly iv: Bytes;
  readonly costs: number[];
}

function toBox({ data, salt, iv, iterations }: SealedSeed): Box | undefined {
  try {
    const box = {
      data: base64Part(data),
      salt: encodeUtf8(salt),
      iv: iv ? hexPart(iv, BLOCK_BYTES) : new Uint8Array(BLOCK_BYTES),
      costs: Number(iterations) === 0 ? USUAL_ITERATIONS : [Number(iterations)],
    };
    const isSound = salt && /^\d*$/.test(iterations) && box.data.length % BLOCK_BYTES === 0;
    return isSound ? box : undefined;
  } catch {
    return undefined;
  }
}

async function open(
  { data, salt, iv, costs }: Box,
  unlocker: Unlocker,
): Promise<string | undefined> {
  for (const iterations of costs) {
    const key = await unlocker.deriveKey({ kdf: 'pbkdf2', hash: 'SHA-1', iterations }, salt);
    const seed = new TextDecoder().decode(await openCbc(key, iv, data)).trim();
    // A wrong key that passes the padding check still leaves noise.
    if (/^[ -~]+$/.test(seed)) return seed;
  }
  return undefined;
}

/** The seeds that the password opens. Throws when it opens none. */
export async function openSeeds(
  sealed: readonly SealedSeed[],
  unlocker: Unlocker,
): Promise<Map<SealedSeed, string>> {
  if (sealed.length > MOST.tokens) throw fileErrors.too_many_entries({ limit: MOST.tokens });
  const boxes = sealed.map(toBox);
  const work = boxes.flatMap((box) => box?.costs ?? []).reduce((sum, cost) => sum + cost, 0);
  if (work > MOST.iterations) throw fileErrors.too_costly({ app });
  const seeds = new Map<SealedSeed, string>();
  for (const [index, token] of sealed.entries()) {
    const box = boxes[index];
    const seed = box && (await open(box, unlocker));
    if (seed) seeds.set(token, seed);
  }
  if (seeds.size === 0 && boxes.some(Boolean)) throw fileErrors.wrong_password_or_damaged({ app });
  return seeds;
}
