import type { LucideIcon } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import './popup-menu.css';

const MARGIN_PX = 8;

/** In the viewport. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

interface PopupItem {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly isDanger?: boolean;
  onChoose(): void;
}

interface PopupMenuProps {
  label: string;
  at: Point;
  items: readonly PopupItem[];
  onClose(): void;
}

/** Where a menu of this size starts: after the point if there is room, else before it. */
function startBeside(point: number, size: number, room: number): number {
  const after = point + MARGIN_PX;
  const before = Math.min(point, room) - MARGIN_PX - size;
  return after + size + MARGIN_PX <= room ? after : Math.max(MARGIN_PX, before);
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const items = [...event.currentTarget.querySelectorAll('button')];
  const index = items.indexOf(event.target as HTMLButtonElement);
  const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items.at(next % items.length)?.focus();
}

/** A menu beside a point, open while mounted. It is modal, so a tap outside only closes it. */
export function PopupMenu({ label, at, items, onClose }: PopupMenuProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const pressedOutside = useRef(false);

  useLayoutEffect(() => {
    const element = dialog.current;
    if (!element) return;
    element.showModal();
    const place = (): void => {
      element.style.left = `${startBeside(at.x, element.offsetWidth, innerWidth)}px`;
      element.style.top = `${startBeside(at.y, element.offsetHeight, innerHeight)}px`;
    };
    place();
    addEventListener('resize', place);
    return () => {
      removeEventListener('resize', place);
      // Closing before removal is what returns the focus to the opener.
      element.close();
    };
  }, [at]);

  return createPortal(
    <dialog
      ref={dialog}
      className="popup-menu"
      aria-label={label}
      onCancel={onClose}
      onPointerDown={(event) => {
        pressedOutside.current = event.target === event.currentTarget;
      }}
      onClick={() => pressedOutside.current && onClose()}
      onContextMenu={(event) => {
        event.preventDefault();
        if (pressedOutside.current) onClose();
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Tab') return moveFocus(event);
        event.preventDefault();
        onClose();
      }}
    >
      <div role="menu" aria-label={label}>
        {items.map(({ icon: Icon, label: text, isDanger, onChoose }) => (
          <button
            key={text}
            type="button"
            role="menuitem"
            className={isDanger ? 'danger' : undefined}
            onClick={() => {
              // While the menu is open the page is inert, and some browsers would not copy from it.
              dialog.current?.close();
              onClose();
              onChoose();
            }}
          >
            <Icon size={20} aria-hidden />
            {text}
          </button>
        ))}
      </div>
    </dialog>,
    document.body,
  );
}
