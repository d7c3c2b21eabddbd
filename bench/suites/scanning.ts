import type { Page } from '@playwright/test';
import { FLAWS } from '../lab/flawed-photos.ts';
import type { Decoder } from '../lab/frames.ts';
import { compared, limited, noSlower, type Row } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

async function msPerFrame(lab: Page, withCode: boolean): Promise<number> {
  await lab.bringToFront();
  const turn = { decoder: 'tumbler', withCode } as const;
  return (await lab.evaluate((one) => window.lab.frames.readAll(one), turn)).msPerFrame;
}

export async function frames(stage: Stage): Promise<Row[]> {
  const [released, lab] = [await stage.lab('second'), await stage.lab()];
  const rows: Row[] = [];
  for (const withCode of [true, false]) {
    const { today, second } = await interleave(21, {
      today: () => msPerFrame(lab, withCode),
      second: () => msPerFrame(released, withCode),
    });
    const what = `A camera frame of 720p, ${withCode ? 'with' : 'without'} a code`;
    rows.push(noSlower(what, today, '0404f62', second));
    await lab.bringToFront();
    const fewest: Partial<Record<Decoder, number>> = {};
    let total = 0;
    const pass = (decoder: Decoder) => async (): Promise<number> => {
      const result = await lab.evaluate((turn) => window.lab.frames.readAll(turn), {
        decoder,
        withCode,
      });
      fewest[decoder] = Math.min(fewest[decoder] ?? result.read, result.read);
      total = result.frames;
      return result.msPerFrame;
    };
    const { tumbler, ...peers } = await interleave(3, {
      tumbler: pass('tumbler'),
      '@zxing/browser': pass('@zxing/browser'),
      jsQR: pass('jsQR'),
    });
    rows.push(compared('The same, beside other decoders', tumbler, peers, { timesFaster: 3 }));
    if (!withCode) continue;
    const { tumbler: ours = 0, ...theirs } = fewest;
    rows.push({
      what: `Of those ${total} frames, read`,
      ours: String(ours),
      beside: Object.entries(theirs)
        .map((entry) => entry.join(': '))
        .join('; '),
      ratio: '',
      target: 'as many',
      met: ours >= Math.max(...Object.values(theirs)),
    });
  }
  return rows;
}

export async function camera(stage: Stage): Promise<Row[]> {
  const lab = await stage.lab();
  const { tumbler, ...peers } = await interleave(7, {
    tumbler: () => lab.evaluate(() => window.lab.camera.timeToRead('tumbler')),
    '@zxing/browser': () => lab.evaluate(() => window.lab.camera.timeToRead('@zxing/browser')),
  });
  const { dark } = await interleave(5, {
    dark: () => lab.evaluate(() => window.lab.camera.timeToReadDarkPage()),
  });
  return [
    compared('A code entering the view, to read', tumbler, peers, { timesFaster: 2 }),
    limited('The same, with no margin on a dark page', dark, 2_000, 'ms'),
  ];
}

const PHOTOS_A_FLAW = 20;

export async function photos(stage: Stage): Promise<Row[]> {
  const lab = await stage.lab();
  const rows: Row[] = [];
  for (const flaw of FLAWS) {
    const task = { flaw, count: PHOTOS_A_FLAW };
    const { ours, plain, lost } = await lab.evaluate(
      (one) => window.lab.photos.countRead(one),
      task,
    );
    rows.push({
      what: `Of ${PHOTOS_A_FLAW} photos with ${flaw}, read`,
      ours: String(ours),
      beside: `one plain zxing pass: ${plain}`,
      ratio: '',
      target: '≥ 85%, and all of that pass’s',
      met: ours >= 0.85 * PHOTOS_A_FLAW && lost === 0,
    });
  }
  const { blank } = await interleave(
    3,
    {
      blank: () => lab.evaluate(() => window.lab.photos.timeBlank()),
    },
    { warmsUp: false },
  );
  return [
    ...rows,
    limited('A photo of 12 megapixels with no code, to the answer', blank, 3_000, 'ms'),
  ];
}
