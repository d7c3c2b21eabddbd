import type { ReactNode } from 'react';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { listTexts } from './texts.ts';
import './shortcuts-sheet.css';

export function ShortcutsSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const shortcuts = [
    ['/', listTexts.searchKey()],
    ['↑ ↓ ← →', listTexts.moveKeys()],
    [t(listTexts.enter()), listTexts.copyKey()],
    [t(listTexts.escape()), listTexts.backKey()],
    [t(listTexts.shiftF10()), listTexts.menuKey()],
    ['Alt + L', listTexts.lock()],
    ['?', listTexts.helpKey()],
  ] as const;
  return (
    <Sheet title={t(listTexts.shortcuts())} onClose={onClose}>
      <dl className="shortcuts">
        {shortcuts.map(([keys, effect]) => (
          <div key={keys}>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{t(effect)}</dd>
          </div>
        ))}
      </dl>
    </Sheet>
  );
}
