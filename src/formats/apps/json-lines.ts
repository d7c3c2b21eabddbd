import { asArray, parseJson } from '../json.ts';

/** The values of a text with one JSON object or array a line; none if any line is something else. */
export function parseJsonLines(text: string): unknown[] {
  if (!/^\s*[[{]/.test(text)) return [];
  // As one list, the lines share one document's limits.
  return asArray(parseJson(`[${text.replace(/(?<=[\]}])\s*\n(?=[ \t]*[[{])/g, ',')}]`));
}
