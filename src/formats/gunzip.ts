import { type Bytes, joinBytes } from '../crypto/bytes.ts';
import { fileErrors } from './errors.ts';
import { LIMITS, MAX_FILE_BYTES } from './limits.ts';

/** A browser inflates each piece whole, to as much as a thousand times its size. */
const PIECE_BYTES = 16_384;

/** Stops as soon as the result is larger than a file may be. */
export async function gunzip(packed: Bytes): Promise<Bytes> {
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= packed.length) return controller.close();
      controller.enqueue(packed.subarray(offset, offset + PIECE_BYTES));
      offset += PIECE_BYTES;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('gzip')).getReader();
  const parts: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    length += part.value.length;
    if (length > MAX_FILE_BYTES) {
      await reader.cancel();
      throw fileErrors.too_large({ megabytes: LIMITS.megabytes });
    }
    parts.push(part.value);
  }
  const whole = joinBytes(parts);
  for (const part of parts) part.fill(0);
  return whole;
}
