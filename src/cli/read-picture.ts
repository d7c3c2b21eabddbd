import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url&inline';
import { LIMITS } from '../formats/limits.ts';
import { cliErrors } from './errors.ts';

let prepared: Promise<unknown> | undefined;

function prepare(): Promise<unknown> {
  const bytes = new Uint8Array(Buffer.from(wasmUrl.slice(wasmUrl.indexOf(',') + 1), 'base64'));
  // Without `locateFile` the library would turn to a CDN.
  const overrides = { wasmBinary: bytes.buffer, locateFile: (): string => '' };
  return prepareZXingModule({ overrides, fireImmediately: true });
}

/** A PNG says its size up front, and can be tiny whatever that is. */
function isTooLarge(bytes: Buffer): boolean {
  const isPng = bytes.length > 24 && bytes.toString('latin1', 1, 4) === 'PNG';
  return isPng && bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > LIMITS.megapixels * 1e6;
}

/** The texts of the QR codes in a PNG or JPEG. There are none in a picture that cannot be opened. */
export async function readPicture(picture: Blob): Promise<string[]> {
  const bytes = Buffer.from(await picture.arrayBuffer());
  if (isTooLarge(bytes)) throw cliErrors.picture_too_large({ megapixels: LIMITS.megapixels });
  prepared ??= prepare();
  await prepared.catch(() => Promise.reject(cliErrors.no_webassembly()));
  const options = { formats: ['QRCode' as const], textMode: 'Plain' as const };
  const found = await readBarcodes(new Uint8Array(bytes), options).catch(() => []);
  return found.map(({ text }) => text).filter(Boolean);
}
