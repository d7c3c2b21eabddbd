import { BrowserQRCodeReader } from '@zxing/browser';
import jsQR from 'jsqr';
import { QrReader } from '../../src/scan/qr-reader.ts';
import { CODE_LOOKS, HEIGHT, makeScene, type Scene, WIDTH } from './scenes.ts';
import { timed } from './timed.ts';

const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
const zxing = new BrowserQRCodeReader();
let reader: QrReader | undefined;

/** Each goes from the camera's frame to the text, as in its own scanning loop. */
const DECODERS = {
  async tumbler(frame: VideoFrame): Promise<string | undefined> {
    reader ??= new QrReader(new AbortController().signal);
    return (await reader.readFrame(frame)).texts[0];
  },
  '@zxing/browser'(frame: VideoFrame): string | undefined {
    context.drawImage(frame, 0, 0);
    try {
      return zxing.decodeFromCanvas(canvas).getText();
    } catch {
      return undefined;
    }
  },
  jsQR(frame: VideoFrame): string | undefined {
    context.drawImage(frame, 0, 0);
    return jsQR(context.getImageData(0, 0, WIDTH, HEIGHT).data, WIDTH, HEIGHT)?.data;
  },
};

export type Decoder = keyof typeof DECODERS;

const scenes = new Map<boolean, Scene[]>();

export const frames = {
  /** Shows a decoder each scene once. */
  async readAll({
    decoder,
    withCode,
  }: {
    decoder: Decoder;
    withCode: boolean;
  }): Promise<{ frames: number; read: number; msPerFrame: number }> {
    const shown =
      scenes.get(withCode) ??
      CODE_LOOKS.map((look, seed) => makeScene(seed, withCode ? look : undefined));
    scenes.set(withCode, shown);
    let read = 0;
    const time = await timed(async () => {
      for (const { frame, text } of shown) if ((await DECODERS[decoder](frame)) === text) read++;
    });
    return { frames: shown.length, read, msPerFrame: time / shown.length };
  },
};
