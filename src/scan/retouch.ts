import { brightnessOf } from './brightness.ts';

/** A change to the pixels that undoes one common flaw of a picture. */
export type Retouch = { readonly kind: 'darken' } | Levelling | Bend;

/** Glare lifts the dark modules under it above the light ones beside it. */
interface Levelling {
  readonly kind: 'level';
  /** How many pixels each way a pixel is compared with. */
  readonly reach: number;
  /** Of their mean, under which it is ink. Moiré darkens the paper in bands, and needs less than all. */
  readonly share?: number;
}

/** Decoders correct for perspective, but expect a flat code: curled paper and cloth are not. */
interface Bend {
  /** A bow curves every line alike. A bulge moves the middle and leaves the edges. */
  readonly kind: 'bow' | 'bulge';
  readonly along: 'x' | 'y';
  /** How far the middle moves, as a share of the picture's size. */
  readonly amount: number;
}

const PAPER_BRIGHTNESS = 215;
/** A pixel this little under its neighbours is not ink. */
const NOISE = 2;
const WHITE = 0xffffffff;

function paintInk({ data }: ImageData, ink: Uint8ClampedArray): void {
  for (let pixel = 0, at = 0; pixel < ink.length; pixel++, at += 4)
    data[at] = data[at + 1] = data[at + 2] = ink[pixel] ? 0 : 255;
}

/** Blackens all that is not nearly white, for a code in pale or patterned ink. */
function darken(pixels: ImageData): void {
  const ink = brightnessOf(pixels).map((brightness) => Number(brightness <= PAPER_BRIGHTNESS));
  paintInk(pixels, ink);
}

/** Blackens the pixels that are darker than the mean of those around them. */
function level(pixels: ImageData, { reach, share = 1 }: Levelling): void {
  const { width, height } = pixels;
  const grey = brightnessOf(pixels);
  // Each entry is the sum of all the pixels above it and to its left.
  const stride = width + 1;
  const sums = new Uint32Array(stride * (height + 1));
  const sumTo = (x: number, y: number): number => sums[y * stride + x] ?? 0;
  for (let y = 0; y < height; y++)
    for (let x = 0, row = 0; x < width; x++) {
      row += grey[y * width + x] ?? 0;
      sums[(y + 1) * stride + x + 1] = sumTo(x + 1, y) + row;
    }
  const ink = new Uint8ClampedArray(grey.length);
  for (let y = 0; y < height; y++) {
    const top = Math.max(0, y - reach);
    const bottom = Math.min(height, y + reach + 1);
    for (let x = 0; x < width; x++) {
      const left = Math.max(0, x - reach);
      const right = Math.min(width, x + reach + 1);
      const sum = sumTo(right, bottom) - sumTo(left, bottom) - sumTo(right, top) + sumTo(left, top);
      const mean = sum / ((right - left) * (bottom - top));
      ink[y * width + x] = Number((grey[y * width + x] ?? 0) < share * mean - NOISE);
    }
  }
  paintInk(pixels, ink);
}

/** Rises from 0 at each end to 1 in the middle. */
function arch(length: number): Float32Array {
  return Float32Array.from({ length }, (_, at) => Math.sin((Math.PI * at) / length));
}

function bend({ data, width, height }: ImageData, { kind, along, amount }: Bend): void {
  const pixels = new Uint32Array(data.buffer);
  const source = pixels.slice();
  const [length, step, lines, lineStep] =
    along === 'x' ? [width, 1, height, width] : [height, width, width, 1];
  const lengthwise = arch(length);
  for (const [line, crosswise] of arch(lines).entries()) {
    const start = line * lineStep;
    for (let at = 0; at < length; at++) {
      const share = kind === 'bow' ? crosswise : (crosswise * (lengthwise[at] ?? 0)) ** 2;
      const from = at + Math.round(amount * length * share);
      const inside = from >= 0 && from < length;
      pixels[start + at * step] = inside ? (source[start + from * step] ?? WHITE) : WHITE;
    }
  }
}

/** Works in place. */
export function retouchPixels(pixels: ImageData, retouch: Retouch): void {
  if (retouch.kind === 'darken') darken(pixels);
  else if (retouch.kind === 'level') level(pixels, retouch);
  else bend(pixels, retouch);
}
