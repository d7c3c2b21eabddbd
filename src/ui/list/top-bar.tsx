import { Search } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { VERBATIM } from '../kit/field.tsx';
import { Logo } from '../kit/gate.tsx';
import { useText } from '../kit/language.ts';
import { commonTexts } from '../kit/texts.ts';
import { listTexts } from './texts.ts';

interface TopBarProps {
  searchRef: Ref<HTMLInputElement>;
  query: string;
  onQuery(query: string): void;
  /** Beside the search box, which on a phone is at the bottom. */
  action: ReactNode;
  children: ReactNode;
}

export function TopBar({ searchRef, query, onQuery, action, children }: TopBarProps): ReactNode {
  const t = useText();
  const label = t(listTexts.search());
  return (
    <header className="top-bar">
      <h1>
        <Logo size={28} />
        <span>{t(commonTexts.appName())}</span>
      </h1>
      <div className="thumb-bar">
        <div className="search-box">
          <Search size={20} aria-hidden />
          <input
            ref={searchRef}
            type="search"
            {...VERBATIM}
            aria-label={label}
            placeholder={label}
            value={query}
            onChange={({ target }) => onQuery(target.value)}
          />
        </div>
        {action}
      </div>
      {children}
    </header>
  );
}
