import { readPicture } from '../../src/scan/picture.ts';
import { timed } from './timed.ts';

let picture: Blob | undefined;

export async function refuseHugePicture(): Promise<number> {
  const canvas = new OffscreenCanvas(12_000, 12_000);
  canvas.getContext('2d');
  picture ??= await canvas.convertToBlob();
  let key = '';
  const time = await timed(() =>
    readPicture(picture as Blob).catch((error) => {
      ({ key } = error);
    }),
  );
  if (!key.endsWith('picture_too_large')) throw new Error('It was not refused for its size');
  return time;
}
