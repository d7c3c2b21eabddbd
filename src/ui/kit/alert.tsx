import { CircleAlert, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Message } from '../../i18n/message.ts';
import { useText } from './language.ts';
import './alert.css';

/** An error, announced as it appears. Renders nothing without one. */
export function Alert({ problem }: { problem: Message | undefined }): ReactNode {
  const t = useText();
  const element = useRef<HTMLDivElement>(null);
  const text = problem && t(problem);
  useEffect(() => {
    if (text) element.current?.scrollIntoView({ block: 'nearest' });
  }, [text]);
  if (!text) return null;
  return (
    <div ref={element} role="alert" className="callout error">
      <CircleAlert size={20} aria-hidden />
      <p>{text}</p>
    </div>
  );
}

interface CalloutProps {
  tone?: 'info' | 'warning';
  icon?: LucideIcon;
  /** Buttons, after the text. */
  actions?: ReactNode;
  children: ReactNode;
}

/** Something worth knowing that is not an error. */
export function Callout({ tone = 'info', icon, actions, children }: CalloutProps): ReactNode {
  const Icon = icon ?? (tone === 'info' ? Info : TriangleAlert);
  return (
    <div className={`callout ${tone}`}>
      <Icon size={20} aria-hidden />
      <p>{children}</p>
      {actions && <div className="callout-actions">{actions}</div>}
    </div>
  );
}
