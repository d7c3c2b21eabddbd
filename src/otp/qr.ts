import { encode } from 'uqr';
import { toolkitErrors } from './toolkit-errors.ts';

/** The margin that the QR standard asks for, in modules. */
export const QUIET_ZONE = 4;
const PIXELS_PER_MODULE = 6;

function encodeModules(text: string): boolean[][] {
  if (typeof text !== 'string' || text === '') throw toolkitErrors.invalid_qr_text();
  try {
    const bytes = [...new TextEncoder().encode(text)];
    return encode(bytes, { ecc: 'M', border: QUIET_ZONE }).data;
  } catch (error) {
    throw error instanceof RangeError ? toolkitErrors.qr_too_long() : error;
  }
}

/** One rectangle for each run of dark modules. */
function drawRow(row: boolean[], y: number): string {
  const runs = row.map(Number).join('').matchAll(/1+/g);
  return Array.from(
    runs,
    ({ 0: run, index: x }) => `M${x} ${y}h${run.length}v1h-${run.length}z`,
  ).join('');
}

function drawModules(modules: boolean[][]): string {
  const size = modules.length;
  const pixels = size * PIXELS_PER_MODULE;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}" ` +
    `width="${pixels}" height="${pixels}" shape-rendering="crispEdges">` +
    `<rect width="${size}" height="${size}" fill="#fff"/>` +
    `<path fill="#000" d="${modules.map(drawRow).join('')}"/></svg>`
  );
}

/** A QR code as an SVG document: black on white with a margin, whatever the page's theme. */
export function qrCodeSVG(text: string): string {
  return drawModules(encodeModules(text));
}

/** For a code that is encoded otherwise, margin included. */
export const modulesDataURL = (modules: boolean[][]): string =>
  `data:image/svg+xml;base64,${btoa(drawModules(modules))}`;

/** The picture of `qrCodeSVG` as a `data:` URL, for an `img` element. */
export function qrCodeDataURL(text: string): string {
  return modulesDataURL(encodeModules(text));
}
