import { workerFailure } from '../crypto/worker-failure.ts';
import { type Attempt, frameAttempt, marginAttempt, secondLook } from './attempts.ts';
import { scanErrors } from './errors.ts';

/** Of the frames that the first decoder misses, one in so many also goes to the other decoder, which is slow. */
const FRAMES_A_SECOND_LOOK = 24;
/** After so many frames with no code, one is searched for codes with no margin instead. */
const MISSES_BEFORE_MARGINS = 3;

export interface ImageRequest {
  readonly image: ImageBitmap;
  readonly attempts: readonly Attempt[];
}

export interface FrameRequest {
  readonly image: VideoFrame;
  readonly paintsMargins: boolean;
}

export interface FrameReading {
  readonly texts: string[];
  /** Whether a code's corners are in view. Only a frame that is given margins is searched for them. */
  readonly hasCorners?: boolean;
}

export type QrReply = FrameReading | 'failed';

/** A decoding worker. It ends with `signal`, and so does all that it has seen. */
export class QrReader {
  readonly #worker = new Worker(new URL('./qr.worker.ts', import.meta.url), { type: 'module' });
  #frames = 0;
  #looks = 0;
  #misses = 0;
  #failure: unknown;
  #reject: ((reason: unknown) => void) | undefined;

  constructor(signal: AbortSignal) {
    this.#worker.onerror = (event): void =>
      this.#end(workerFailure(event, scanErrors.reader_failed));
    if (signal.aborted) this.#end(signal.reason);
    signal.addEventListener('abort', () => this.#end(signal.reason), { once: true });
  }

  /** The texts that the attempts find. Takes `image` over; one call at a time. */
  async read(image: ImageBitmap, attempts: readonly Attempt[]): Promise<string[]> {
    return (await this.#ask({ image, attempts })).texts;
  }

  /** Reads what a camera shows now. One call at a time. */
  async readFrame(source: HTMLVideoElement | VideoFrame): Promise<FrameReading> {
    const paintsMargins = this.#misses >= MISSES_BEFORE_MARGINS;
    const reading = await this.#look(source, paintsMargins);
    this.#misses = paintsMargins || reading.texts.length > 0 ? 0 : this.#misses + 1;
    return reading;
  }

  async #look(
    source: HTMLVideoElement | VideoFrame,
    paintsMargins: boolean,
  ): Promise<FrameReading> {
    // Fails where the browser has no raw frames, or no WebAssembly.
    const raw = await this.#readRaw(source, paintsMargins).catch(() => undefined);
    if (raw && (raw.texts.length > 0 || paintsMargins)) return raw;
    if (raw && ++this.#frames % FRAMES_A_SECOND_LOOK > 0) return raw;
    // A frame can be unreadable for a moment, as when the phone is turned.
    const image = await createImageBitmap(source).catch(() => undefined);
    if (!image) return { texts: [] };
    if (raw) return this.#ask({ image, attempts: [secondLook(image)] });
    const attempt = paintsMargins ? marginAttempt(1) : frameAttempt(image, this.#looks++);
    return this.#ask({ image, attempts: [attempt] });
  }

  async #readRaw(
    source: HTMLVideoElement | VideoFrame,
    paintsMargins: boolean,
  ): Promise<FrameReading> {
    const image = new VideoFrame(source, { timestamp: 0 });
    // A frame that was not handed over would hold one of the camera's few buffers.
    return this.#ask({ image, paintsMargins }).finally(() => image.close());
  }

  #ask(request: ImageRequest | FrameRequest): Promise<FrameReading> {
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
