import { expect, test } from 'vitest';
import { retouchPixels } from '../../src/scan/retouch.ts';

/** Retouches a drawing in which `#` is black, `+` is pale and `.` is white. */
function retouched(rows, retouch) {
  const shades = { '#': 0, '+': 190, '.': 255 };
  const marks = { 0: '#', 190: '+', 255: '.' };
  const data = Uint8ClampedArray.from(
    [...rows.join('')].flatMap((mark) => [...Array(3).fill(shades[mark]), 255]),
  );
  const width = rows[0].length;
  retouchPixels({ data, width, height: rows.length }, retouch);
  return rows.map((row, y) => [...row].map((_, x) => marks[data[4 * (y * width + x)]]).join(''));
}

test('pale ink turns black and paper stays white', () => {
  expect(retouched(['#+.'], { kind: 'darken' })).toEqual(['##.']);
});

test('a band of moiré counts as ink by the mean, and as paper by a share of it', () => {
  const level = { kind: 'level', reach: 8 };
  expect(retouched(['..+..#..'], level)).toEqual(['..#..#..']);
  expect(retouched(['..+..#..'], { ...level, share: 0.78 })).toEqual(['.....#..']);
});

test('a bow straightens a sagging line', () => {
  const sagging = ['......', '##...#', '..###.', '......'];
  expect(retouched(sagging, { kind: 'bow', along: 'y', amount: 0.2 })).toEqual([
    '......',
    '######',
    '......',
    '......',
  ]);
});

test('what leaves one side does not come back on the other', () => {
  expect(
    retouched(['#...', '#...', '#...', '#...'], { kind: 'bow', along: 'x', amount: 0.25 }),
  ).toEqual(['#...', '....', '....', '....']);
});

test('a bulge moves the middle and leaves the edges', () => {
  expect(
    retouched(['#..#..', '#..#..', '#..#..', '#..#..'], {
      kind: 'bulge',
      along: 'x',
      amount: 0.15,
    }),
  ).toEqual(['#..#..', '#..#..', '#.#...', '#..#..']);
});
