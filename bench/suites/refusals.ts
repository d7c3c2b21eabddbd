import { refuseInSmallHeap } from '../in-small-heap.ts';
import type { Refusal } from '../oversized.ts';
import { limited, type Row } from '../report.ts';
import type { Stage } from '../stage.ts';

const ROUNDS = 3;

export async function refusals(stage: Stage): Promise<Row[]> {
  const lab = await stage.lab();
  const slowest: Refusal[] = [];
  const pictures: number[] = [];
  while (slowest.length < ROUNDS) {
    slowest.push((await refuseInSmallHeap()).reduce((a, b) => (a.ms > b.ms ? a : b)));
    pictures.push(await lab.evaluate(() => window.lab.refuseHugePicture()));
  }
  const times = slowest.map(({ ms }) => ms);
  return [
    limited(
      'Refusing the slowest file past a limit, Node, 512 MB heap',
      times,
      1000,
      'ms',
      slowest[0]?.file,
    ),
    limited('Refusing a PNG of 144 megapixels', pictures, 1000, 'ms'),
  ];
}
