import { encode } from 'uqr';
import type { GreyPicture } from '../../src/scan/brightness.ts';
import { seededRandom } from './seeded-random.ts';

interface PageCode {
  readonly text: string;
  /** Pixels to a module. */
  readonly cell: number;
  /** Of its middle, from the picture's. */
  readonly x?: number;
  /** In modules. */
  readonly margin?: number;
}

/** A page with codes on it, and how a camera sees it. Colours are brightnesses. */
export interface PageLook {
  readonly width: number;
  readonly height: number;
  readonly codes: readonly PageCode[];
  readonly page?: number;
  readonly ink?: number;
  readonly paper?: number;
  readonly degrees?: number;
  /** How much smaller the page is 500 pixels to the right, as a share. */
  readonly slant?: number;
  /** In pixels, as a standard deviation. */
  readonly blur?: number;
  readonly noise?: number;
}

type Shade = (x: number, y: number) => number;

/** Lines of box-shaped letters, some of them closed like a finder pattern's ring. */
function isLetter(x: number, y: number): boolean {
  const [column, line] = [Math.floor(x / 11), Math.floor(y / 26)];
  const [across, down] = [x - 11 * column, y - 26 * line];
  if (across > 8 || down > 11) return false;
  const strokes = Math.imul(column * 31 + line * 17, 2_654_435_761) >>> 28;
  const sides =
    Number(across < 2) + 2 * Number(across > 6) + 4 * Number(down < 2) + 8 * Number(down > 9);
  return (strokes & sides) > 0;
}

function pageOf({ codes, page = 24, ink = 0, paper = 255 }: PageLook): Shade {
  const drawn = codes.map((code) => ({
    ...code,
    ...encode(code.text, { ecc: 'M', border: code.margin ?? 0 }),
  }));
  return (x, y) => {
    for (const { data, size, cell, x: middle = 0 } of drawn) {
      const beyond = Math.max(Math.abs(x - middle), Math.abs(y)) - (size * cell) / 2;
      if (beyond >= 0 && beyond < 8) return page;
      if (beyond >= 0) continue;
      const row = data[Math.floor(y / cell + size / 2)];
      return row?.[Math.floor((x - middle) / cell + size / 2)] ? ink : paper;
    }
    const isButton = Math.abs(x + 420) < 70 && Math.abs(y) < 24;
    return isButton || (Math.abs(x) < 340 && isLetter(x, y)) ? paper : page;
  };
}

/** Blurs along the rows for a `step` of 1, and down the columns for one of the width. */
function blurred(pixels: Float32Array, deviation: number, step: number): Float32Array {
  const reach = Math.ceil(2.5 * deviation);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, at) =>
    Math.exp(-((at - reach) ** 2) / (2 * deviation ** 2)),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  const result = pixels.slice();
  for (let at = reach * step; at < pixels.length - reach * step; at++) {
    let sum = 0;
    for (let tap = 0; tap < weights.length; tap++)
      sum += (weights[tap] ?? 0) * (pixels[at + (tap - reach) * step] ?? 0);
    result[at] = sum / total;
  }
  return result;
}

/** A page of text whose codes have no margin. It needs no canvas, so tests draw it too. */
export function drawPage(look: PageLook, seed = 0): GreyPicture {
  const { width, height, degrees = 0, slant = 0, blur = 0, noise = 0 } = look;
  const random = seededRandom(seed);
  const shade = pageOf(look);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [middleX, middleY] = [width / 2 + 8 * random(), height / 2 + 8 * random()];
  const seen: Shade = (x, y) => {
    const depth = 1 - (slant * x) / 500;
    return shade((x * cos + y * sin) / depth, (y * cos - x * sin) / depth);
  };
  let pixels: Float32Array = new Float32Array(width * height);
  for (let at = 0; at < pixels.length; at++) {
    const [x, y] = [(at % width) - middleX, Math.floor(at / width) - middleY];
    pixels[at] =
      (seen(x, y + 0.25) + seen(x + 0.25, y + 0.75) + seen(x + 0.5, y) + seen(x + 0.75, y + 0.5)) /
      4;
  }
  if (blur > 0) pixels = blurred(blurred(pixels, blur, 1), blur, width);
  const grey = new Uint8ClampedArray(pixels.map((value) => value + noise * (random() - random())));
  return { grey, width, height };
}
