import { Check, Copy } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { IconButton } from './button.tsx';
import { useText } from './language.ts';
import { commonTexts } from './texts.ts';
import { useCopy } from './use-copy.ts';
import './copyable.css';

/** In fours, as people read a key aloud or copy it by hand. */
export const inGroups = (key: string): string => key.replace(/.{4}(?=.)/g, '$& ');

interface CopyableProps {
  label: string;
  value: string;
  /** What is shown, when that differs from what is copied. */
  shown?: ReactNode;
}

export function Copyable({ label, value, shown = value }: CopyableProps): ReactNode {
  const t = useText();
  const labelId = useId();
  const [copied, copy] = useCopy();
  return (
    <div className="copyable">
      <span id={labelId}>{label}</span>
      <code dir="ltr" translate="no">
        {shown}
      </code>
      <IconButton
        icon={copied ? Check : Copy}
        label={t(commonTexts.copy())}
        aria-describedby={labelId}
        onClick={() => copy(value)}
      />
      <span className="visually-hidden" aria-live="polite">
        {copied && t(commonTexts.copied())}
      </span>
    </div>
  );
}
