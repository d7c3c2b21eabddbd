import type { ReactNode } from 'react';
import type { CheckboxProps } from './field.tsx';
import './switch.css';

/** For a setting that takes effect at once. */
export function Switch({ label, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="switch">
      {label}
      <input
        type="checkbox"
        role="switch"
        aria-checked={checked}
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
    </label>
  );
}
