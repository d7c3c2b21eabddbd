// File by file, since the library's index brings in every kind of barcode.
import BinaryBitmap from '@zxing/library/esm/core/BinaryBitmap.js';
import HybridBinarizer from '@zxing/library/esm/core/common/HybridBinarizer.js';
import DecodeHintType from '@zxing/library/esm/core/DecodeHintType.js';
import QRCodeReader from '@zxing/library/esm/core/qrcode/QRCodeReader.js';
import RGBLuminanceSource from '@zxing/library/esm/core/RGBLuminanceSource.js';

const HINTS = new Map([[DecodeHintType.TRY_HARDER, true]]);

function luminance({ data, width, height }: ImageData): RGBLuminanceSource {
  const grey = new Uint8ClampedArray(width * height);
  for (let pixel = 0, at = 0; pixel < grey.length; pixel++, at += 4) {
    grey[pixel] = ((data[at] ?? 0) + 2 * (data[at + 1] ?? 0) + (data[at + 2] ?? 0)) >> 2;
  }
  return new RGBLuminanceSource(grey, width, height);
}

/** Finds at most one code, dark on light or light on dark, without WebAssembly. */
export function decodeInJs(pixels: ImageData): string[] {
  const source = luminance(pixels);
  for (const shades of [source, source.invert()]) {
    try {
      const bitmap = new BinaryBitmap(new HybridBinarizer(shades));
      return [new QRCodeReader().decode(bitmap, HINTS).getText()];
    } catch {
      // ZXing throws to say that it found nothing.
    }
  }
  return [];
}
