import { ChevronRight, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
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
  onClick(): void;
}

export function MenuItem({ icon: Icon, label, onClick }: MenuItemProps): ReactNode {
  return (
    <button type="button" className="menu-item" onClick={onClick}>
      <Icon size={20} aria-hidden />
      <span>{label}</span>
      <ChevronRight size={18} aria-hidden />
    </button>
  );
}

interface SheetMenuItemProps extends Omit<MenuItemProps, 'onClick'> {
  children(close: () => void): ReactNode;
}

/** A menu item that opens a sheet over the current one. */
export function SheetMenuItem({ children, ...item }: SheetMenuItemProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <MenuItem {...item} onClick={() => setOpen(true)} />
      {open && children(() => setOpen(false))}
    </>
  );
}
