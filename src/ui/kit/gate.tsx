import type { ReactNode } from 'react';
import './gate.css';

export function Logo({ size }: { size: number }): ReactNode {
  return <img src="./icon.svg" alt="" width={size} height={size} />;
}

interface GateProps {
  title: string;
  lead?: string;
  children?: ReactNode;
}

/** The page around whatever stands before the codes: first run, unlocking, a failure. */
export function Gate({ title, lead, children }: GateProps): ReactNode {
  return (
    <main className="gate stack">
      <header>
        <Logo size={56} />
        <h1>{title}</h1>
        {lead && <p className="muted">{lead}</p>}
      </header>
      {children}
    </main>
  );
}
