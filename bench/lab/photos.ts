import { readPicture } from '../../src/scan/picture.ts';
import { loadWasmDecoder } from '../../src/scan/wasm-decoder.ts';
import { type Flaw, makePhoto } from './flawed-photos.ts';
import { PLAIN_CODE } from './scenes.ts';
import { timed } from './timed.ts';

const read = (photo: Blob): Promise<string[]> => readPicture(photo).catch(() => []);

let blank: Promise<Blob> | undefined;

export const photos = {
  /** `lost` counts those that only the plain pass reads. */
  async countRead({
    flaw,
    count,
  }: {
    flaw: Flaw;
    count: number;
  }): Promise<Record<'ours' | 'plain' | 'lost', number>> {
    const plainPass = await loadWasmDecoder();
    const counts = { ours: 0, plain: 0, lost: 0 };
    for (let seed = 1; seed <= count; seed++) {
      const photo = await makePhoto({ flaw, seed });
      const ours = (await read(photo)).includes(PLAIN_CODE.text);
      const file = new Uint8Array(await photo.arrayBuffer());
      const plain = (await plainPass(file)).includes(PLAIN_CODE.text);
      counts.ours += Number(ours);
      counts.plain += Number(plain);
      counts.lost += Number(plain && !ours);
    }
    return counts;
  },
  async timeBlank(): Promise<number> {
    blank ??= makePhoto({ flaw: 'moiré', seed: 1, hasCode: false, size: [3024, 4032] });
    const photo = await blank;
    return timed(() => read(photo));
  },
};
