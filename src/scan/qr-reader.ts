import type { Attempt } from './attempts.ts';
import { scanErrors } from './errors.ts';

export interface QrRequest {
  readonly image: ImageBitmap;
  readonly attempts: readonly Attempt[];
}

export type QrReply = string[] | 'failed';

/** A decoding worker. It ends with `signal`, and so does all that it has seen. */
export class QrReader {
  readonly #worker = new Worker(new URL('./qr.worker.ts', import.meta.url), { type: 'module' });
  #failure: unknown;
  #reject: ((reason: unknown) => void) | undefined;

  constructor(signal: AbortSignal) {
    this.#worker.onerror = (): void => this.#end(scanErrors.reader_failed());
    if (signal.aborted) this.#end(signal.reason);
    signal.addEventListener('abort', () => this.#end(signal.reason), { once: true });
  }

  /** The texts that the attempts find. Takes `image` over; one call at a time. */
  read(image: ImageBitmap, attempts: readonly Attempt[]): Promise<string[]> {
    if (this.#failure) {
      image.close();
      return Promise.reject(this.#failure);
    }
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      this.#worker.onmessage = ({ data }: MessageEvent<QrReply>): void =>
        data === 'failed' ? reject(scanErrors.reader_failed()) : resolve(data);
      this.#worker.postMessage({ image, attempts } satisfies QrRequest, [image]);
    });
  }

  #end(reason: unknown): void {
    this.#worker.terminate();
    this.#failure = reason;
    this.#reject?.(reason);
  }
}
