import { type Attempt, frameAttempt, secondLook } from './attempts.ts';
import { scanErrors } from './errors.ts';

/** One frame in so many also goes to the other decoder, which is slow. */
const FRAMES_A_SECOND_LOOK = 24;

export interface ImageRequest {
  readonly image: ImageBitmap;
  readonly attempts: readonly Attempt[];
}

export interface FrameRequest {
  readonly image: VideoFrame;
}

export type QrReply = string[] | 'failed';

/** A decoding worker. It ends with `signal`, and so does all that it has seen. */
export class QrReader {
  readonly #worker = new Worker(new URL('./qr.worker.ts', import.meta.url), { type: 'module' });
  #frames = 0;
  #looks = 0;
  #failure: unknown;
  #reject: ((reason: unknown) => void) | undefined;

  constructor(signal: AbortSignal) {
    this.#worker.onerror = (): void => this.#end(scanErrors.reader_failed());
    if (signal.aborted) this.#end(signal.reason);
    signal.addEventListener('abort', () => this.#end(signal.reason), { once: true });
  }

  /** The texts that the attempts find. Takes `image` over; one call at a time. */
  read(image: ImageBitmap, attempts: readonly Attempt[]): Promise<string[]> {
    return this.#ask({ image, attempts });
  }

  /** The texts in what a camera shows now. One call at a time. */
  async readFrame(source: HTMLVideoElement | VideoFrame): Promise<string[]> {
    // Fails where the browser has no raw frames, or no WebAssembly.
    const texts = await this.#readRaw(source).catch(() => undefined);
    if (texts && (texts.length > 0 || ++this.#frames % FRAMES_A_SECOND_LOOK > 0)) return texts;
    // A frame can be unreadable for a moment, as when the phone is turned.
    const image = await createImageBitmap(source).catch(() => undefined);
    if (!image) return [];
    return this.read(image, [texts ? secondLook(image) : frameAttempt(image, this.#looks++)]);
  }

  async #readRaw(source: HTMLVideoElement | VideoFrame): Promise<string[]> {
    const image = new VideoFrame(source, { timestamp: 0 });
    // A frame that was not handed over would hold one of the camera's few buffers.
    return this.#ask({ image }).finally(() => image.close());
  }

  #ask(request: ImageRequest | FrameRequest): Promise<string[]> {
    const { image } = request;
    if (this.#failure) {
      image.close();
      return Promise.reject(this.#failure);
    }
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      this.#worker.onmessage = ({ data }: MessageEvent<QrReply>): void =>
        data === 'failed' ? reject(scanErrors.reader_failed()) : resolve(data);
      this.#worker.postMessage(request, [image]);
    });
  }

  #end(reason: unknown): void {
    this.#worker.terminate();
    this.#failure = reason;
    this.#reject?.(reason);
  }
}
