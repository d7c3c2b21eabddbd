import { printable } from './terminal.ts';

const graphemes = new Intl.Segmenter();
/** Emoji, and the East Asian blocks that take two columns. */
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|\ufe0f/u;
/** One very long label pushes its own row out, not all the others. */
const WIDEST_COLUMN = 40;

function widthOf(text: string): number {
  if (/^\p{ASCII}*$/u.test(text)) return text.length;
  return [...graphemes.segment(text)].reduce(
    (sum, { segment }) => sum + (WIDE.test(segment) ? 2 : 1),
    0,
  );
}

/** Rows of any text as aligned, printable lines. */
export function formatTable(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, text] of row.entries()) {
      widths[column] = Math.min(WIDEST_COLUMN, Math.max(widths[column] ?? 0, widthOf(text)));
    }
  }
  const pad = (text: string, column: number): string =>
    text + ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(text)));
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
