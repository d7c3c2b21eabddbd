import { type PointerEvent as ReactPointerEvent, useEffect, useEffectEvent, useState } from 'react';
import type { Account } from '../../../account/account.ts';

const EDGE_PX = 140;
const SCROLL_PX_A_FRAME = 10;
/** A press on a handle near an edge scrolls only once it has moved this far towards that edge. */
const INTENT_PX = 12;

export interface Drag {
  readonly from: number;
  readonly to: number;
}

interface Grip {
  readonly accounts: readonly Account[];
  readonly row: HTMLElement;
  readonly from: number;
  readonly clientY: number;
  readonly pageY: number;
}

/** The first and last index that a row can be moved to: pinned accounts stay above the others. */
export function reachOf(accounts: readonly Account[], index: number): [number, number] {
  const pinnedCount = accounts.filter(({ pinned }) => pinned).length;
  return index < pinnedCount ? [0, pinnedCount - 1] : [pinnedCount, accounts.length - 1];
}

function scrollDirection(y: number, startY: number): number {
  const edge = Math.min(EDGE_PX, innerHeight / 3);
  if (y < Math.min(edge, startY - INTENT_PX)) return -1;
  return Number(y > Math.max(innerHeight - edge, startY + INTENT_PX));
}

/** Moves a row of a one-column list with the mouse or finger. Gives the drag, and what starts one. */
export function useDrag(
  accounts: readonly Account[],
  onDrop: (drag: Drag) => Promise<void>,
): [Drag | undefined, (event: ReactPointerEvent, index: number) => void] {
  const [lastGrip, setGrip] = useState<Grip>();
  const [to, setTo] = useState(0);
  const drop = useEffectEvent(onDrop);
  // In a list that has changed, by the drop or by another device, the indexes mean other accounts.
  const grip = lastGrip?.accounts === accounts ? lastGrip : undefined;

  useEffect(() => {
    if (!grip) return;
    const { row, from } = grip;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const gap = Number.parseFloat(getComputedStyle(row.parentElement ?? row).rowGap);
    const pitch = row.getBoundingClientRect().height + gap;
    const [first, last] = reachOf(grip.accounts, from);
    let y = grip.clientY;

    const follow = (): number => {
      const wanted = from + (y + scrollY - grip.pageY) / pitch;
      const place = Math.min(Math.max(wanted, first), last);
      row.style.setProperty('--dragged-by', `${(place - from) * pitch}px`);
      setTo(Math.round(place));
      return Math.round(place);
    };
    const eachFrame = (): void => {
      if (listening.signal.aborted) return;
      requestAnimationFrame(eachFrame);
      scrollBy(0, scrollDirection(y, grip.clientY) * SCROLL_PX_A_FRAME);
      follow();
    };
    const letGo = (): void => setGrip((current) => (current === grip ? undefined : current));
    const onMove = (event: PointerEvent): void => {
      y = event.clientY;
    };
    const onUp = (event: PointerEvent): void => {
      listening.abort();
      onMove(event);
      const target = follow();
      // The row stays where it was dropped until the new order is saved.
      if (target === from) letGo();
      else drop({ from, to: target }).then(letGo);
    };

    eachFrame();
    addEventListener('pointermove', onMove, options);
    addEventListener('pointerup', onUp, options);
    addEventListener('pointercancel', letGo, options);
    return () => listening.abort();
  }, [grip]);

  function start({ currentTarget, button, clientY }: ReactPointerEvent, from: number): void {
    const row = currentTarget.closest('li');
    if (!row || button !== 0) return;
    // The focused row stays rendered however far the list scrolls.
    row.querySelector('input')?.focus({ preventScroll: true });
    row.style.removeProperty('--dragged-by');
    setTo(from);
    setGrip({ accounts, row, from, clientY, pageY: clientY + scrollY });
  }
  return [grip && { from: grip.from, to }, start];
}
