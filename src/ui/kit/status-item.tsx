import { CircleCheck, CircleDashed, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import './status-item.css';

interface StatusItemProps {
  fine: boolean;
  /** Being off is no risk. */
  optional?: boolean;
  /** Says the state in words: the icon only repeats it. */
  title: string;
  detail?: string;
  /** What can be done about it. */
  children?: ReactNode;
}

export function StatusItem({
  fine,
  optional,
  title,
  detail,
  children,
}: StatusItemProps): ReactNode {
  const NotFine = optional ? CircleDashed : TriangleAlert;
  const Icon = fine ? CircleCheck : NotFine;
  return (
    <section className={fine || optional ? 'status-item' : 'status-item at-risk'}>
      <Icon size={22} aria-hidden />
      <h3>{title}</h3>
      {detail && (
        <p className="hint" aria-live="polite">
          {detail}
        </p>
      )}
      {children && <div className="status-actions stack">{children}</div>}
    </section>
  );
}
