import { ChevronRight, type LucideIcon } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import './menu.css';

/** A titled group of settings or menu items. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="section stack">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

export function Menu({ children }: { children: ReactNode }): ReactNode {
  return <div className="menu">{children}</div>;
}

interface MenuItemProps {
  icon: LucideIcon;
  label: string;
  /** How the thing behind it stands, in a word or two. */
  state?: string;
  onClick(): void;
}

export function MenuItem({ icon: Icon, label, state, onClick }: MenuItemProps): ReactNode {
  const stateId = useId();
  return (
    <button
      type="button"
      className="menu-item"
      aria-describedby={state && stateId}
      onClick={onClick}
    >
      <Icon size={20} aria-hidden />
      <span>{label}</span>
      {state && (
        <small id={stateId} aria-hidden>
          {state}
        </small>
      )}
      <ChevronRight size={18} aria-hidden />
    </button>
  );
}

/** Puts a `Select` or a `Switch` on one line, like a menu item. */
export function MenuRow({
  icon: Icon,
  children,
}: {
  icon: LucideIcon;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="menu-row">
      <Icon size={20} aria-hidden />
      {children}
    </div>
  );
}

interface SheetMenuItemProps extends Omit<MenuItemProps, 'onClick'> {
  children(close: () => void): ReactNode;
}

/** A menu item that opens the next sheet. */
export function SheetMenuItem({ children, ...item }: SheetMenuItemProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <MenuItem {...item} onClick={() => setOpen(true)} />
      {open && children(() => setOpen(false))}
    </>
  );
}
