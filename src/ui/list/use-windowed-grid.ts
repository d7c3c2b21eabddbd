import {
  type CSSProperties,
  type RefObject,
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';

/** A list this short is rendered whole, so that the browser's own find and Tab reach every row. */
const SHORT_LIST = 40;
const SPARE_ROWS = 2;
/** Until the rows have been measured. */
const USUAL_PITCH = 82;

/** Those that fill the viewport, and spare ones on each side that has any. */
const rowsToRender = (pitch: number, rowsAbove: number): number =>
  Math.ceil(innerHeight / pitch) + SPARE_ROWS + Math.min(rowsAbove, SPARE_ROWS);

interface Layout {
  columns: number;
  /** From one row's top to the next one's. */
  pitch: number;
  firstRow: number;
  rowCount: number;
}

function measure(list: HTMLElement | null): Layout | undefined {
  // The first row may be a far one that is kept for its focus, out of the flow.
  const height = (list?.children[1] ?? list?.children[0])?.getBoundingClientRect().height;
  if (!list || !height) return undefined;
  const style = getComputedStyle(list);
  const pitch = height + Number.parseFloat(style.rowGap);
  const rowsAbove = Math.max(0, Math.floor(-list.getBoundingClientRect().top / pitch));
  return {
    columns: style.gridTemplateColumns.split(' ').length,
    pitch,
    firstRow: Math.max(0, rowsAbove - SPARE_ROWS),
    rowCount: rowsToRender(pitch, rowsAbove),
  };
}

// Heights wobble by fractions of a pixel far down a long page.
const isSame = (a: Layout, b: Layout): boolean =>
  a.columns === b.columns &&
  a.firstRow === b.firstRow &&
  a.rowCount === b.rowCount &&
  Math.abs(a.pitch - b.pitch) < 0.5;

export interface WindowedGrid {
  readonly list: RefObject<HTMLUListElement | null>;
  /** Holds the room of the rows that are not rendered. */
  readonly style: CSSProperties;
  readonly start: number;
  readonly end: number;
  readonly columns: number;
  /** How far below the list's top an item lies. */
  topOf(index: number): number;
  /** Scrolls as little as it takes to bring an item into view, or brings it to the middle. */
  reveal(index: number, place?: 'middle'): void;
}

/** Says which items of a CSS grid with even rows are near the viewport. `rowStyle` changes when the rows do. */
export function useWindowedGrid(count: number, rowStyle: string): WindowedGrid {
  const list = useRef<HTMLUListElement>(null);
  const [layout, setLayout] = useState<Layout>({
    columns: 1,
    pitch: USUAL_PITCH,
    firstRow: 0,
    rowCount: rowsToRender(USUAL_PITCH, 0),
  });
  const update = useCallback(() => {
    const measured = measure(list.current);
    if (measured) setLayout((known) => (isSame(known, measured) ? known : measured));
  }, []);

  // biome-ignore lint/correctness/useExhaustiveDependencies: these move the rows
  useLayoutEffect(update, [update, count, rowStyle]);
  useEffect(() => {
    // Before the next paint, or a fast scroll would show empty space.
    const follow = (): void => flushSync(update);
    const sizes = new ResizeObserver(() => requestAnimationFrame(update));
    sizes.observe(document.body);
    addEventListener('scroll', follow, { passive: true });
    addEventListener('resize', follow);
    return () => {
      sizes.disconnect();
      removeEventListener('scroll', follow);
      removeEventListener('resize', follow);
    };
  }, [update]);

  const reveal = useCallback(
    (index: number, place?: 'middle') => {
      const measured = measure(list.current);
      if (!measured || !list.current) return;
      const page = getComputedStyle(document.documentElement);
      const top =
        list.current.getBoundingClientRect().top +
        Math.floor(index / measured.columns) * measured.pitch;
      const above = top - Number.parseFloat(page.scrollPaddingTop);
      const below =
        top + measured.pitch - innerHeight + Number.parseFloat(page.scrollPaddingBottom);
      const nearest = above < 0 ? above : Math.max(0, below);
      scrollBy(0, place === 'middle' ? top + (measured.pitch - innerHeight) / 2 : nearest);
      update();
    },
    [update],
  );

  const { columns, pitch, rowCount } = layout;
  const topOf = (index: number): number => Math.floor(index / columns) * pitch;
  if (count <= SHORT_LIST) return { list, style: {}, start: 0, end: count, columns, topOf, reveal };
  const totalRows = Math.ceil(count / columns);
  const firstRow = Math.max(0, Math.min(layout.firstRow, totalRows - rowCount));
  const rowsAfter = Math.max(0, totalRows - firstRow - rowCount);
  const style = { paddingBlockStart: firstRow * pitch, paddingBlockEnd: rowsAfter * pitch };
  return {
    list,
    style,
    start: firstRow * columns,
    end: (firstRow + rowCount) * columns,
    columns,
    topOf,
    reveal,
  };
}
