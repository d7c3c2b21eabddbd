import type { GreyPicture } from './brightness.ts';
import { type FinderPattern, findFinderPatterns, RAYS } from './finder-patterns.ts';

/** In modules from a finder pattern's middle. On the sides that face the code, this band is blank already. */
const [MARGIN_START, MARGIN_END] = [3.5, 4.4];

function paintMargin({ grey, width, height }: GreyPicture, pattern: FinderPattern): void {
  const { x, y, paper, moduleSizes } = pattern;
  const reach = MARGIN_END * Math.max(...moduleSizes) + 1;
  const [left, right] = [Math.max(0, Math.ceil(x - reach)), Math.min(width, x + reach)];
  const [top, bottom] = [Math.max(0, Math.ceil(y - reach)), Math.min(height, y + reach)];
  for (let row = top; row < bottom; row++)
    for (let column = left; column < right; column++) {
      const ray = Math.round(RAYS * (1 + Math.atan2(row - y, column - x) / (2 * Math.PI)));
      const size = moduleSizes[ray % RAYS] ?? 0;
      const distance = Math.hypot(column - x, row - y);
      const depth = Math.min(distance - MARGIN_START * size, MARGIN_END * size - distance);
      const cover = Math.max(0, Math.min(1, depth + 0.5));
      const at = row * width + column;
      grey[at] = cover * paper + (1 - cover) * (grey[at] ?? 0);
    }
}

/**
 * Paints a margin round each finder pattern, in place, which is all the margin that a decoder
 * needs. Says whether the picture has enough of them to hold a code.
 */
export function paintMargins(
  picture: GreyPicture,
  patterns: readonly FinderPattern[] = findFinderPatterns(picture),
): boolean {
  for (const pattern of patterns) paintMargin(picture, pattern);
  return patterns.length >= 3;
}
