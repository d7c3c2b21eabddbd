const START_PX = 10;
const CLOSE_PX = 120;
/** A flick closes from a shorter way. */
const FLICK = { px: 40, pxPerMs: 0.6 };

/** A swipe that starts here belongs to something else: a field, or a list that can still scroll up. */
function isTaken(target: EventTarget | null, sheet: HTMLElement): boolean {
  if (!(target instanceof Element) || target.closest('dialog') !== sheet) return true;
  for (let element: Element | null = target; element; element = element.parentElement) {
    if (element.scrollTop > 0 || element.matches('input, textarea, select')) return true;
    if (element === sheet) break;
  }
  return false;
}

/** Lets a sheet at the screen's bottom follow a finger down. Returns what stops that. */
export function watchSwipeDown(sheet: HTMLElement, onSwiped: () => void): () => void {
  let start: { x: number; y: number; time: number } | undefined;
  let distance = 0;

  function begin({ touches, target, timeStamp }: TouchEvent): void {
    const [touch] = touches;
    const isAtBottom = sheet.getBoundingClientRect().bottom >= innerHeight - 1;
    const isOurs = touch && touches.length === 1 && isAtBottom && !isTaken(target, sheet);
    start = isOurs ? { x: touch.clientX, y: touch.clientY, time: timeStamp } : undefined;
  }

  function follow(event: TouchEvent): void {
    const [touch] = event.touches;
    if (!start || !touch) return;
    const [across, down] = [Math.abs(touch.clientX - start.x), touch.clientY - start.y];
    if (distance === 0 && (down < -START_PX || across > Math.max(down, START_PX)))
      start = undefined;
    if (!start || (distance === 0 && down < START_PX)) return;
    if (event.cancelable) event.preventDefault();
    distance = Math.max(down, 1);
    Object.assign(sheet.style, { transition: 'none', translate: `0 ${distance}px` });
  }

  function end({ type, timeStamp }: TouchEvent): void {
    const isFlick =
      distance > FLICK.px && distance / (timeStamp - (start?.time ?? 0)) > FLICK.pxPerMs;
    const closes = type === 'touchend' && (distance > CLOSE_PX || isFlick);
    start = undefined;
    distance = 0;
    Object.assign(sheet.style, { transition: '', translate: '' });
    if (closes) onSwiped();
  }

  const listeners = [
    ['touchstart', begin],
    ['touchmove', follow],
    ['touchend', end],
    ['touchcancel', end],
  ] as const;
  for (const [type, listener] of listeners)
    sheet.addEventListener(type, listener, { passive: type !== 'touchmove' });
  return () => {
    for (const [type, listener] of listeners) sheet.removeEventListener(type, listener);
  };
}
