import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';
import { useText } from './language.ts';
import { commonTexts } from './texts.ts';
import './paged-list.css';

const PAGE_LENGTH = 100;

interface PagedListProps<Item> {
  label: string;
  items: readonly Item[];
  /** Gives an `li` with a key. */
  children(item: Item, index: number): ReactNode;
}

/** The items to draw so far, and the button for more while some are left. */
export function usePaging<Item>(items: readonly Item[]): [Item[], ReactNode] {
  const t = useText();
  const [length, setLength] = useState(PAGE_LENGTH);
  const more = items.length > length && (
    <Button variant="quiet" onClick={() => setLength(length * 2)}>
      {t(commonTexts.showMore())}
    </Button>
  );
  return [items.slice(0, length), more];
}

/** A list in a sheet that stays quick with thousands of items. */
export function PagedList<Item>({ label, items, children }: PagedListProps<Item>): ReactNode {
  const [shown, more] = usePaging(items);
  return (
    <>
      <ul className="paged-list" aria-label={label}>
        {shown.map(children)}
      </ul>
      {more}
    </>
  );
}
