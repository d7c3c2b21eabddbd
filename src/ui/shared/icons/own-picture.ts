import { loadImage } from '../../../scan/load-image.ts';
import { iconErrors } from './texts.ts';

const MAX_SIDE = 96;
const QUALITY = 0.9;

function shrink(image: HTMLImageElement): string {
  // A drawing may have no size of its own.
  const width = image.naturalWidth || MAX_SIDE;
  const height = image.naturalHeight || MAX_SIDE;
  // Small pictures are scaled up too, which keeps a drawing with a tiny nominal size sharp.
  const scale = MAX_SIDE / Math.max(width, height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(width * scale));
  canvas.height = Math.max(1, Math.round(height * scale));
  try {
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    // Browsers that cannot write WebP give a PNG.
    return canvas.toDataURL('image/webp', QUALITY);
  } catch {
    throw iconErrors.unreadable();
  }
}

/** A small bitmap's data URL. Only pixels carry over from the file: no metadata, no script. */
export const iconFromAddress = async (address: string): Promise<string> =>
  shrink(await loadImage(address, iconErrors));

export function iconFromPicture(file: Blob): Promise<string> {
  const address = URL.createObjectURL(file);
  return iconFromAddress(address).finally(() => URL.revokeObjectURL(address));
}
