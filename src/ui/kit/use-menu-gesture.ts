import { type DOMAttributes, useEffect, useRef } from 'react';
import type { Point } from './popup-menu.tsx';

const LONG_PRESS_MS = 500;
/** A finger that moves further is scrolling. */
const WOBBLE_PX = 10;

function middleOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The handlers by which a right click, a long press or the menu key asks for an element's menu. */
export function useMenuGesture(open: (at: Point) => void): DOMAttributes<HTMLElement> {
  const press = useRef<{ at: Point; timer: ReturnType<typeof setTimeout>; isLong?: boolean }>(
    undefined,
  );
  const stopWaiting = (): void => clearTimeout(press.current?.timer);
  useEffect(() => () => clearTimeout(press.current?.timer), []);

  return {
    onContextMenu(event) {
      event.preventDefault();
      stopWaiting();
      open({ x: event.clientX, y: event.clientY });
    },
    onKeyDown(event) {
      if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return;
      event.preventDefault();
      open(middleOf(event.currentTarget));
    },
    // Safari on a phone sends no contextmenu event, so the press is timed here.
    onPointerDown({ pointerType, clientX, clientY }) {
      stopWaiting();
      if (pointerType === 'mouse') return;
      const at = { x: clientX, y: clientY };
      const timer = setTimeout(() => {
        press.current = { at, timer, isLong: true };
        open(at);
      }, LONG_PRESS_MS);
      press.current = { at, timer };
    },
    onPointerMove({ clientX, clientY }) {
      const at = press.current?.at;
      if (at && Math.hypot(clientX - at.x, clientY - at.y) > WOBBLE_PX) stopWaiting();
    },
    onPointerUp: stopWaiting,
    onPointerCancel: stopWaiting,
    onTouchEnd(event) {
      // Lifting the finger must not count as a tap.
      if (press.current?.isLong && event.cancelable) event.preventDefault();
    },
  };
}
