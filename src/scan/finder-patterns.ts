import type { GreyPicture } from './brightness.ts';

/** A possible middle of a finder pattern, with the brightness of its core and of the ring round it. */
interface Candidate {
  readonly x: number;
  readonly y: number;
  readonly ink: number;
  readonly paper: number;
  /** How far from the middle the ring can be. */
  readonly reach: number;
}

/** The nested squares in three of a QR code's corners. */
export interface FinderPattern extends Candidate {
  /** Pixels to a module along each of `RAYS` directions, which gives its shape however it is tilted. */
  readonly moduleSizes: readonly number[];
}

export const RAYS = 64;
const DIRECTIONS = Array.from({ length: RAYS }, (_, ray) => ({
  dx: Math.cos((2 * Math.PI * ray) / RAYS),
  dy: Math.sin((2 * Math.PI * ray) / RAYS),
}));
/** In pixels across. No decoder reads a code whose rings are smaller. */
const LEAST_RING = 8;
/** Less than the core of the smallest readable pattern. */
const ROW_STEP = 5;
/** A picture with a shorter side than this is not halved. */
const LEAST_SIDE = 200;
/** An edge is a change by this share of its row's range, and by more than a sensor's noise. */
const EDGE_SHARE = 0.2;
const NOISE = 20;

/** Between pixels too, since a module may be only two of them wide. NaN outside the picture. */
function brightnessAt({ grey, width, height }: GreyPicture, x: number, y: number): number {
  if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) return Number.NaN;
  const at = Math.floor(y) * width + Math.floor(x);
  const right = x - Math.floor(x);
  const down = y - Math.floor(y);
  const upper = (grey[at] ?? 0) * (1 - right) + (grey[at + 1] ?? 0) * right;
  const lower = (grey[at + width] ?? 0) * (1 - right) + (grey[at + width + 1] ?? 0) * right;
  return upper * (1 - down) + lower * down;
}

/** Where a row is darkest and lightest, in turns. */
function extremesOf(row: Uint8ClampedArray): number[] {
  let least = 255;
  let most = 0;
  for (let x = 0; x < row.length; x += 5) {
    least = Math.min(least, row[x] ?? 0);
    most = Math.max(most, row[x] ?? 0);
  }
  const contrast = Math.max(NOISE, Math.round(EDGE_SHARE * (most - least)));
  const extremes = [0];
  let sign = 1;
  let peak = row[0] ?? 0;
  let peakX = 0;
  for (let x = 1; x < row.length; x++) {
    const gain = sign * ((row[x] ?? 0) - peak);
    if (gain <= 0 && gain > -contrast) continue;
    if (gain < 0) {
      extremes.push(peakX);
      sign = -sign;
    }
    peak = row[x] ?? 0;
    peakX = x;
  }
  extremes.push(peakX);
  return extremes;
}

/** Where a row's brightness is halfway from one extreme to the next. */
function edgeBetween(row: Uint8ClampedArray, from: number, to: number): number {
  const half = ((row[from] ?? 0) + (row[to] ?? 0)) / 2;
  const sign = (row[to] ?? 0) > half ? 1 : -1;
  let x = to;
  while (x > from + 1 && sign * ((row[x - 1] ?? 0) - half) > 0) x--;
  return x - ((row[x] ?? 0) - half) / ((row[x] ?? 0) - (row[x - 1] ?? 0));
}

/** These are 1, 3 and 1 modules wide, give or take what blur and glow do to them. */
function isRingCoreRing(first: number, core: number, second: number): boolean {
  const rings = first + second;
  return core > 0.55 * rings && core < 3.5 * rings && Math.abs(first - second) < 0.4 * rings;
}

/** A quick test in whole pixels, which spares most of a page's letters the rays. */
function isAsTallAsWide(picture: GreyPicture, candidate: Candidate, coreWidth: number): boolean {
  const { grey, width } = picture;
  const { x, y, ink, paper } = candidate;
  const isInk = (at: number): boolean =>
    Math.abs((grey[at] ?? paper) - ink) < Math.abs((grey[at] ?? paper) - paper);
  const start = y * width + Math.round(x);
  let tall = 1;
  for (let at = start + width; tall < 2 * coreWidth && isInk(at); at += width) tall++;
  for (let at = start - width; tall < 2 * coreWidth && isInk(at); at -= width) tall++;
  return tall > coreWidth / 2 && tall < 2 * coreWidth;
}

/** The places where a row crosses ring, core and ring. */
function candidatesIn(picture: GreyPicture, y: number): Candidate[] {
  const row = picture.grey.subarray(y * picture.width, (y + 1) * picture.width);
  const extremes = extremesOf(row);
  const extreme = (index: number): number => row[extremes[index] ?? 0] ?? 0;
  const candidates: Candidate[] = [];
  // The last four edges.
  let [a, b, c, d] = [Number.NaN, Number.NaN, Number.NaN, Number.NaN];
  for (let index = 1; index < extremes.length; index++) {
    a = b;
    b = c;
    c = d;
    d = edgeBetween(row, extremes[index - 1] ?? 0, extremes[index] ?? 0);
    if (d - a < LEAST_RING || !isRingCoreRing(b - a, c - b, d - c)) continue;
    const paper = (extreme(index - 3) + extreme(index - 1)) / 2;
    const candidate = { x: (a + b + c + d) / 4, y, ink: extreme(index - 2), paper, reach: d - a };
    if (isAsTallAsWide(picture, candidate, c - b)) candidates.push(candidate);
  }
  return candidates;
}

/** Negative in ink and positive on paper, whichever of them is darker. */
function shadeAlong(picture: GreyPicture, from: Candidate, ray: number, distance: number): number {
  const { dx = 0, dy = 0 } = DIRECTIONS[ray] ?? {};
  const brightness = brightnessAt(picture, from.x + dx * distance, from.y + dy * distance);
  return (brightness - from.ink) / (from.paper - from.ink) - 0.5;
}

/** How far along a ray the ring begins and ends. */
function ringAlong(
  picture: GreyPicture,
  from: Candidate,
  ray: number,
): { start: number; end: number } | undefined {
  const step = Math.max(0.7, from.reach / 20);
  let start = Number.NaN;
  let before = Number.NaN;
  for (let distance = 0; distance < from.reach; distance += step) {
    const shade = shadeAlong(picture, from, ray, distance);
    const edge = distance - (step * shade) / (shade - before);
    if (before < 0 && shade >= 0) start = edge;
    if (before >= 0 && shade < 0) return { start, end: edge };
    before = shade;
  }
  return undefined;
}

/** Along a ray and its opposite: the size of a module, and how far off the core's middle is. */
function cross(
  picture: GreyPicture,
  from: Candidate,
  ray: number,
): { size: number; offset: number } | undefined {
  const ahead = ringAlong(picture, from, ray);
  const behind = ahead && ringAlong(picture, from, ray + RAYS / 2);
  if (!ahead || !behind) return undefined;
  const core = ahead.start + behind.start;
  if (!isRingCoreRing(ahead.end - ahead.start, core, behind.end - behind.start)) return undefined;
  // Blur moves a ring's two edges in opposite ways, and leaves their sum of 1.5 + 2.5 modules.
  const [forth, back] = [ahead.start + ahead.end, behind.start + behind.end];
  return { size: (forth + back) / 8, offset: (forth - back) / 4 };
}

/** Moves a candidate to halfway between the ring's top and bottom, then between its sides. */
function centred(picture: GreyPicture, candidate: Candidate): Candidate | undefined {
  const down = cross(picture, candidate, RAYS / 4);
  if (!down) return undefined;
  const level = { ...candidate, y: candidate.y + down.offset };
  const across = cross(picture, level, 0);
  if (!across) return undefined;
  const x = level.x + across.offset;
  // The candidate's row may have only grazed the core.
  return { ...level, x, ink: brightnessAt(picture, x, level.y) };
}

/** The most neighbouring rays that are all true, where the last ray neighbours the first. */
function longestRun(rays: readonly boolean[]): number {
  let [run, longest] = [0, 0];
  for (const isTrue of [...rays, ...rays]) {
    run = isTrue ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return Math.min(longest, rays.length);
}

/** The pattern round a candidate, if every line through its middle crosses ring, core and ring. */
function measure(picture: GreyPicture, candidate: Candidate): FinderPattern | undefined {
  // Twice, since in a tilted pattern each move spoils the other a little.
  const near = centred(picture, candidate);
  const middle = near && centred(picture, near);
  if (!middle) return undefined;
  const halfTurn: number[] = [];
  for (let ray = 0; ray < RAYS / 2; ray++) {
    const line = cross(picture, middle, ray);
    if (!line || Math.abs(line.offset) > line.size / 2) return undefined;
    halfTurn.push(line.size);
  }
  const moduleSizes = [...halfTurn, ...halfTurn];
  const isPaperAt = (modules: number): boolean[] =>
    moduleSizes.map((size, ray) => shadeAlong(picture, middle, ray, modules * size) > 0);
  // Letters and data have rings too, but not inside a square of ink with two blank sides that meet.
  const isFramed = isPaperAt(3).filter(Boolean).length < 0.1 * RAYS;
  return isFramed && longestRun(isPaperAt(4)) > 0.375 * RAYS
    ? { ...middle, moduleSizes }
    : undefined;
}

function halved({ grey, width: stride, height: rows }: GreyPicture): GreyPicture {
  const [width, height] = [stride >> 1, rows >> 1];
  const half = new Uint8ClampedArray(width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0, at = 2 * y * stride; x < width; x++, at += 2) {
      const upper = (grey[at] ?? 0) + (grey[at + 1] ?? 0);
      half[y * width + x] = (upper + (grey[at + stride] ?? 0) + (grey[at + stride + 1] ?? 0)) >> 2;
    }
  return { grey: half, width, height };
}

function doubled(pattern: FinderPattern): FinderPattern {
  const { x, y, reach, moduleSizes } = pattern;
  const place = { x: 2 * x + 0.5, y: 2 * y + 0.5, reach: 2 * reach };
  return { ...pattern, ...place, moduleSizes: moduleSizes.map((size) => 2 * size) };
}

/**
 * Finds finder patterns, dark or light, by their core and the ring round it. Decoders also look
 * for the outermost square, which cannot be seen on a page of its own colour.
 */
export function findFinderPatterns(picture: GreyPicture): FinderPattern[] {
  const found: FinderPattern[] = [];
  const isNew = ({ x, y }: Candidate): boolean =>
    found.every((known) => Math.hypot(known.x - x, known.y - y) > known.reach / 2);
  for (let y = 0; y < picture.height; y += ROW_STEP)
    for (const candidate of candidatesIn(picture, y)) {
      const pattern = isNew(candidate) && measure(picture, candidate);
      if (pattern) found.push(pattern);
    }
  if (Math.min(picture.width, picture.height) < LEAST_SIDE) return found;
  // Noise and a screen's own pixels break a large pattern up, and even out at a smaller size.
  return [...found, ...findFinderPatterns(halved(picture)).map(doubled).filter(isNew)];
}

/** In modules: along the smallest code's side and across the largest, with room for a slant. */
const [NEAREST_CORNERS, FARTHEST_CORNERS] = [10, 260];

function areOfOneCode(one: FinderPattern, other: FinderPattern): boolean {
  const sizes = [one, other].map(({ moduleSizes }) => Math.min(...moduleSizes));
  const [small, large] = [Math.min(...sizes), Math.max(...sizes)];
  const modules = Math.hypot(one.x - other.x, one.y - other.y) / small;
  return large < 2 * small && modules > NEAREST_CORNERS && modules < FARTHEST_CORNERS;
}

/** Whether two of the patterns could be one code's corners. Glare often wipes out the third. */
export const areCorners = (patterns: readonly FinderPattern[]): boolean =>
  patterns.some((one) => patterns.some((other) => areOfOneCode(one, other)));
