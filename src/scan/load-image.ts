import { LIMITS } from '../formats/limits.ts';

interface Refusals {
  unreadable(): Error;
  too_large(params: { megapixels: number }): Error;
}

/** Gives a picture without unpacking its pixels, so that one with too many costs nothing. */
export function loadImage(address: string, refusals: Refusals): Promise<HTMLImageElement> {
  const { megapixels } = LIMITS;
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = (): void =>
      image.naturalWidth * image.naturalHeight > megapixels * 1e6
        ? reject(refusals.too_large({ megapixels }))
        : resolve(image);
    image.onerror = (): void => reject(refusals.unreadable());
    image.src = address;
  });
}
