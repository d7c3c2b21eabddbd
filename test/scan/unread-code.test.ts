import { expect, test } from 'vitest';
import { areCorners, findFinderPatterns } from '../../src/scan/finder-patterns.ts';
import { UnreadCode } from '../../src/scan/unread-code.ts';
import { drawPage, type PageCode } from '../support/dark-page.ts';

const READINGS = {
  c: { texts: [], hasCorners: true },
  '.': { texts: [], hasCorners: false },
  '?': { texts: [] },
  R: { texts: ['a code'] },
};

/** A letter for each half second: corners, none, not searched or read. Gives `!` where advice shows. */
function adviceFor(frames: string): string {
  const unread = new UnreadCode();
  const isStuck = (letter: string, at: number) => unread.isStuckAfter(READINGS[letter], 500 * at);
  return Array.from(frames, (letter, at) => (isStuck(letter, at) ? '!' : '-')).join('');
}

test.each([
  ['comes after three seconds and goes with a reading', 'ccccccccR.', '------!!--'],
  ['waits for corners, however long the camera has run', '........cc', '----------'],
  ['comes though the corners blur now and then', 'c..c.cc', '------!'],
  ['does not add up glimpses', 'ccc...ccc...ccc', '---------------'],
  ['comes on a device that seldom searches', 'c???c???c', '--------!'],
  [
    'stays while the phone is tilted, and goes with the code',
    'ccccccc....c.......',
    '------!!!!!!!!!!!!-',
  ],
  ['spares a moving code that is being read', 'cccRccccRcccccRccc', '------------------'],
  [
    'does not blink over one that is seldom read',
    'cccccccRcccccccRccccccc',
    '------!----------------',
  ],
  ['returns when nothing more is read', 'cccccccRccccccccccccc', '------!-------------!'],
])('the advice %s', (_, frames, advice) => {
  expect(adviceFor(frames)).toBe(advice);
});

const [SIDE, MIDDLE] = [480, 240];
const CODE = { text: 'otpauth://totp/Larkmail:ida?secret=JBSWY3DPEHPK3PXP', cell: 7, margin: 4 };
const CAMERA = { page: 60, ink: 40, paper: 200, degrees: 6, blur: 1, noise: 10 };

function cornersIn(codes: PageCode[], isBurnt = (_x: number, _y: number) => false): boolean {
  const picture = drawPage({ width: SIDE, height: SIDE, codes, ...CAMERA });
  const grey = picture.grey.map((level, at) => (isBurnt(at % SIDE, at / SIDE) ? 255 : level));
  return areCorners(findFinderPatterns({ ...picture, grey }));
}

test('two corners show a code, and one corner or a page of text does not', () => {
  expect(cornersIn([CODE], (x, y) => x < MIDDLE && y < MIDDLE)).toBe(true);
  expect(cornersIn([CODE], (x) => x > MIDDLE)).toBe(true);
  expect(cornersIn([CODE], (_, y) => y < MIDDLE)).toBe(false);
  expect(cornersIn([])).toBe(false);
});

test('patterns of unlike sizes, or side by side, are not one code’s corners', () => {
  const pattern = (x: number, size: number) => ({
    x,
    y: 0,
    ink: 0,
    paper: 255,
    reach: 5 * size,
    moduleSizes: [size],
  });
  expect(areCorners([pattern(0, 4), pattern(100, 5)])).toBe(true);
  expect(areCorners([pattern(0, 4), pattern(100, 9)])).toBe(false);
  expect(areCorners([pattern(0, 4), pattern(36, 4)])).toBe(false);
});

test('a line of closed letters, each shaped like a corner’s core and ring, is not a code', () => {
  const grey = new Uint8ClampedArray(SIDE * SIDE).map((_, at) => {
    const [x, y] = [(at % 24) - 11.5, Math.floor(at / SIDE) - MIDDLE + 0.5];
    const distance = Math.max(Math.abs(x), Math.abs(y));
    return distance > 6 && distance < 10 ? 40 : 200;
  });
  expect(findFinderPatterns({ grey, width: SIDE, height: SIDE })).toEqual([]);
});
