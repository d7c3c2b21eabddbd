import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';

/** Rejects where WebAssembly is off. The decoder takes pixels or a PGM file, and finds every code, dark or light. */
export async function loadWasmDecoder(): Promise<
  (pixels: ImageData | Uint8Array) => Promise<string[]>
> {
  // The library would complain on the console.
  if (typeof WebAssembly === 'undefined') throw new TypeError('WebAssembly is off');
  // Fetched here, since streaming would need the host to know the type of .wasm files.
  const wasmBinary = await (await fetch(wasmUrl)).arrayBuffer();
  // Without `locateFile` the library would turn to a CDN.
  const overrides = { wasmBinary, locateFile: (): string => wasmUrl };
  await prepareZXingModule({ overrides, fireImmediately: true });
  return async (pixels) => {
    const found = await readBarcodes(pixels, { formats: ['QRCode'], textMode: 'Plain' });
    return found.map(({ text }) => text);
  };
}
