/** A change to the pixels that undoes one common flaw of a picture. */
export type Retouch = { readonly kind: 'darken' } | Levelling | Bend;

/** Glare lifts the dark modules under it above the light ones beside it. */
interface Levelling {
  readonly kind: 'level';
  /** How many pixels each way a pixel is compared with. */
  readonly reach: number;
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

/** Blackens all that is not nearly white, for a code in pale or patterned ink. */
function darken({ data }: ImageData): void {
  for (let at = 0; at < data.length; at += 4) {
    const brightness = ((data[at] ?? 0) + 2 * (data[at + 1] ?? 0) + (data[at + 2] ?? 0)) / 4;
    data[at] = data[at + 1] = data[at + 2] = brightness > PAPER_BRIGHTNESS ? 255 : 0;
  }
}

/** Makes each pixel black or white by how it compares with the mean of those around it. */
function level({ data, width, height }: ImageData, { reach }: Levelling): void {
  const brightnessAt = (at: number): number =>
    ((data[at] ?? 0) + 2 * (data[at + 1] ?? 0) + (data[at + 2] ?? 0)) >> 2;
  // Each entry is the sum of all the pixels above it and to its left.
  const stride = width + 1;
  const sums = new Uint32Array(stride * (height + 1));
  const sumTo = (x: number, y: number): number => sums[y * stride + x] ?? 0;
  for (let y = 0; y < height; y++)
    for (let x = 0, row = 0; x < width; x++) {
      row += brightnessAt(4 * (y * width + x));
      sums[(y + 1) * stride + x + 1] = sumTo(x + 1, y) + row;
    }
  for (let y = 0; y < height; y++) {
    const top = Math.max(0, y - reach);
    const bottom = Math.min(height, y + reach + 1);
    for (let x = 0; x < width; x++) {
      const left = Math.max(0, x - reach);
      const right = Math.min(width, x + reach + 1);
      const sum = sumTo(right, bottom) - sumTo(left, bottom) - sumTo(right, top) + sumTo(left, top);
      const mean = sum / ((right - left) * (bottom - top));
      const at = 4 * (y * width + x);
      data[at] = data[at + 1] = data[at + 2] = brightnessAt(at) < mean - NOISE ? 0 : 255;
    }
  }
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
