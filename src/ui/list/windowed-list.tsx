import { type CSSProperties, type FocusEvent, type ReactNode, useState } from 'react';
import type { Account } from '../../account/account.ts';
import { useText } from '../kit/language.ts';
import { listTexts } from './texts.ts';
import type { WindowedGrid } from './use-windowed-grid.ts';

/** Screen readers need both, as a long list renders only a part. */
export interface Place {
  /** From 1. */
  readonly position: number;
  readonly total: number;
}

/** The index of the row that holds an element; -1 outside the rows. */
export const rowIndexOf = (element: Element): number =>
  Number(element.closest?.('[aria-posinset]')?.getAttribute('aria-posinset') ?? 0) - 1;

interface WindowedListProps {
  accounts: readonly Account[];
  grid: WindowedGrid;
  className?: string;
  label?: string;
  children(account: Account, place: Place): ReactNode;
}

/** Renders the rows near the viewport, and the one that has the focus wherever it is. */
export function WindowedList({
  accounts,
  grid,
  className = '',
  label,
  children,
}: WindowedListProps): ReactNode {
  const t = useText();
  const [focusedId, setFocusedId] = useState<string>();
  const { start, end } = grid;
  const indexes = accounts.slice(start, end).map((_, offset) => start + offset);
  const focused = focusedId ? accounts.findIndex(({ id }) => id === focusedId) : -1;
  const isAbove = focused >= 0 && focused < start;
  const isBelow = focused >= end;
  if (isAbove) indexes.unshift(focused);
  if (isBelow) indexes.push(focused);
  const farTop = isAbove || isBelow ? `${grid.topOf(focused)}px` : undefined;

  function noteFocus({ target }: FocusEvent): void {
    const account = accounts[rowIndexOf(target)];
    if (account) setFocusedId(account.id);
  }
  function noteBlur({ relatedTarget }: FocusEvent): void {
    // A sheet or a menu gives the focus back when it closes.
    if (relatedTarget && !relatedTarget.closest('dialog')) setFocusedId(undefined);
  }

  return (
    <ul
      ref={grid.list}
      style={{ ...grid.style, '--far-top': farTop } as CSSProperties}
      className={`account-list ${className} ${isAbove ? 'far-first' : ''} ${isBelow ? 'far-last' : ''}`}
      aria-label={label ?? t(listTexts.accounts())}
      onFocus={noteFocus}
      onBlur={noteBlur}
    >
      {indexes.map((index) =>
        children(accounts[index] as Account, { position: index + 1, total: accounts.length }),
      )}
    </ul>
  );
}
