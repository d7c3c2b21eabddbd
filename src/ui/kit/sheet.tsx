import { X } from 'lucide-react';
import { type ReactNode, useEffectEvent, useId, useLayoutEffect, useRef } from 'react';
import { IconButton } from './button.tsx';
import { useText } from './language.ts';
import { stackSheet } from './sheet-stack.ts';
import { commonTexts } from './texts.ts';
import { dismissToast } from './toast.ts';
import './sheet.css';

interface SheetProps {
  title: string;
  /** Asked for by the close button, Escape, Back or a tap outside. The parent unmounts the sheet. */
  onClose(): void;
  /** Stays in view while the body scrolls. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A modal panel, open while mounted. A child with `data-autofocus` takes the focus. */
export function Sheet({ title, onClose, footer, children }: SheetProps): ReactNode {
  const t = useText();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const pressedOutside = useRef(false);
  const close = useEffectEvent(onClose);

  useLayoutEffect(() => {
    const element = dialog.current;
    if (!element) return;
    // What the last toast offered belongs to the screen that the user is leaving.
    dismissToast();
    element.showModal();
    (element.querySelector<HTMLElement>('[data-autofocus]') ?? element).focus();
    const unstack = stackSheet({ element, close: () => close() });
    return () => {
      // Closing before removal is what returns the focus to the opener.
      element.close();
      unstack();
    };
  }, []);

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape arrives as the cancel event
    <dialog
      ref={dialog}
      className="sheet"
      aria-labelledby={titleId}
      tabIndex={-1}
      onCancel={(event) => {
        // A file input's own cancel event, and a nested sheet's, also arrive here.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      onPointerDown={(event) => {
        pressedOutside.current = event.target === event.currentTarget;
      }}
      onClick={(event) => {
        // A text selection dragged past the edge ends in a click here too.
        if (pressedOutside.current && event.target === event.currentTarget) onClose();
      }}
    >
      <header>
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={X} label={t(commonTexts.close())} onClick={onClose} />
      </header>
      <div className="sheet-body stack">{children}</div>
      {footer && <div className="sheet-footer stack">{footer}</div>}
    </dialog>
  );
}
