import { useEffect, useEffectEvent, useState } from 'react';

const EDGE_PX = 140;
const SCROLL_PX_A_FRAME = 10;

export interface Drag {
  readonly from: number;
  readonly to: number;
}

/** Follows a row that is dragged by mouse or finger. Gives the drag, and what starts one at an index. */
export function useDrag(onDrop: (drag: Drag) => void): [Drag | undefined, (index: number) => void] {
  const [drag, setDrag] = useState<Drag>();
  const drop = useEffectEvent(onDrop);
  const from = drag?.from;

  useEffect(() => {
    if (from === undefined) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let pointer: PointerEvent | undefined;
    let to = from;

    function aim({ clientX, clientY }: PointerEvent): void {
      const position = document
        .elementFromPoint(clientX, clientY)
        ?.closest('[aria-posinset]')
        ?.getAttribute('aria-posinset');
      if (!position || Number(position) - 1 === to) return;
      to = Number(position) - 1;
      setDrag((current) => current && { ...current, to });
    }
    function scrollNearEdges(): void {
      if (listening.signal.aborted) return;
      requestAnimationFrame(scrollNearEdges);
      if (!pointer) return;
      const direction =
        Number(pointer.clientY > innerHeight - EDGE_PX) - Number(pointer.clientY < EDGE_PX);
      scrollBy(0, direction * SCROLL_PX_A_FRAME);
      aim(pointer);
    }

    scrollNearEdges();
    addEventListener(
      'pointermove',
      (event) => {
        pointer = event;
      },
      options,
    );
    addEventListener('pointercancel', () => setDrag(undefined), options);
    addEventListener(
      'pointerup',
      (event) => {
        aim(event);
        setDrag(undefined);
        if (to !== from) drop({ from, to });
      },
      options,
    );
    return () => listening.abort();
  }, [from]);

  return [drag, (index) => setDrag({ from: index, to: index })];
}
