import { type Attempt, MARGIN } from './attempts.ts';
import { brightnessPicture, type GreyPicture, greyPictureOf, toPgm } from './brightness.ts';
import { areCorners, findFinderPatterns } from './finder-patterns.ts';
import { paintMargins } from './margins.ts';
import type { FrameReading, FrameRequest, ImageRequest, QrReply } from './qr-reader.ts';
import { retouchPixels } from './retouch.ts';
import { loadWasmDecoder } from './wasm-decoder.ts';

const wasmDecoder = loadWasmDecoder().catch(() => undefined);
const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

function draw(image: ImageBitmap, { scale, background, retouch }: Attempt): ImageData {
  if (!context) throw new Error('No 2D canvas');
  const { canvas } = context;
  const width = Math.ceil(image.width * scale);
  const height = Math.ceil(image.height * scale);
  canvas.width = width + 2 * MARGIN;
  canvas.height = height + 2 * MARGIN;
  context.fillStyle = background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'medium';
  context.drawImage(image, MARGIN, MARGIN, width, height);
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
  if (retouch) retouchPixels(pixels, retouch);
  return pixels;
}

async function withMargins(
  picture: GreyPicture,
  read: () => Promise<string[]>,
): Promise<FrameReading> {
  const patterns = findFinderPatterns(picture);
  const texts = paintMargins(picture, patterns) ? await read() : [];
  return { texts, hasCorners: areCorners(patterns) };
}

async function tryOnce(image: ImageBitmap, attempt: Attempt): Promise<FrameReading> {
  const decoder = attempt.decoder === 'wasm' && (await wasmDecoder);
  const pixels = draw(image, attempt);
  if (decoder && !attempt.paintsMargins) return { texts: await decoder(pixels) };
  const picture = greyPictureOf(pixels);
  const read = async (): Promise<string[]> =>
    decoder ? decoder(toPgm(picture)) : (await import('./js-decoder.ts')).decodeInJs(picture);
  return attempt.paintsMargins ? withMargins(picture, read) : { texts: await read() };
}

async function decode({ image, attempts }: ImageRequest): Promise<FrameReading> {
  const found = new Set<string>();
  let hasCorners: boolean | undefined;
  for (const attempt of attempts) {
    if (found.size > 0 && !attempt.always) continue;
    const reading = await tryOnce(image, attempt);
    for (const text of reading.texts) if (text !== '') found.add(text);
    hasCorners ||= reading.hasCorners;
  }
  return { texts: [...found], hasCorners };
}

async function decodeFrame({ image, paintsMargins }: FrameRequest): Promise<QrReply> {
  const [decoder, picture] = await Promise.all([wasmDecoder, brightnessPicture(image)]);
  if (!decoder || !picture) return 'failed';
  const read = async (): Promise<string[]> => (await decoder(picture.pgm)).filter(Boolean);
  return paintsMargins ? withMargins(picture, read) : { texts: await read() };
}

self.onmessage = async ({ data }: MessageEvent<ImageRequest | FrameRequest>): Promise<void> => {
  const decoding = 'attempts' in data ? decode(data) : decodeFrame(data);
  const reply: QrReply = await decoding.catch(() => 'failed' as const);
  data.image.close();
  self.postMessage(reply);
};

// A frame that cannot cross over must not leave the camera waiting.
self.onmessageerror = (): void => self.postMessage('failed' satisfies QrReply);
