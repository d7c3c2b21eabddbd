import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from './button.tsx';
import { useText } from './language.ts';
import { commonTexts } from './texts.ts';
import './printable.css';

/** A Print button. While it is mounted, printing gives `children` and nothing else. */
export function Printable({
  primary,
  label,
  children,
}: {
  primary?: boolean;
  label?: string;
  children: ReactNode;
}): ReactNode {
  const t = useText();
  return (
    <>
      <Button variant={primary ? 'primary' : 'secondary'} icon={Printer} onClick={() => print()}>
        {label ?? t(commonTexts.print())}
      </Button>
      {createPortal(<div className="printable">{children}</div>, document.body)}
    </>
  );
}
