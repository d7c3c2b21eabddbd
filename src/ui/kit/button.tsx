import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import './button.css';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  icon?: LucideIcon;
  /** Shows a spinner. The button keeps its name and the focus. */
  busy?: boolean;
}

export function Button({
  variant = 'secondary',
  icon: Icon,
  busy,
  className = '',
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${variant} ${className}`} aria-busy={busy} {...rest}>
      {busy ? (
        <LoaderCircle size={20} className="spinner" aria-hidden />
      ) : (
        Icon && <Icon size={20} aria-hidden />
      )}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({
  icon: Icon,
  label,
  className = '',
  ...rest
}: IconButtonProps): ReactNode {
  return (
    <button type="button" className={`icon-button ${className}`} title={label} {...rest}>
      <Icon size={22} aria-hidden />
      <span className="visually-hidden">{label}</span>
    </button>
  );
}
