/** A change to the pixels that undoes one common flaw of a picture. */
export type Retouch = { readonly kind: 'darken' } | Bend;

/** Decoders correct for perspective, but expect a flat code: curled paper and cloth are not. */
interface Bend {
  /** A bow curves every line alike. A bulge moves the middle and leaves the edges. */
  readonly kind: 'bow' | 'bulge';
  readonly along: 'x' | 'y';
  /** How far the middle moves, as a share of the picture's size. */
  readonly amount: number;
}

const PAPER_BRIGHTNESS = 215;
const WHITE = 0xffffffff;

/** Blackens all that is not nearly white, for a code in pale or patterned ink. */
function darken({ data }: ImageData): void {
  for (let at = 0; at < data.length; at += 4) {
    const brightness = ((data[at] ?? 0) + 2 * (data[at + 1] ?? 0) + (data[at + 2] ?? 0)) / 4;
    data[at] = data[at + 1] = data[at + 2] = brightness > PAPER_BRIGHTNESS ? 255 : 0;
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
  else bend(pixels, retouch);
}
