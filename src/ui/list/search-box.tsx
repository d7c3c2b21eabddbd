import { Search } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { VERBATIM } from '../kit/field.tsx';
import { useText } from '../kit/language.ts';
import { listTexts } from './texts.ts';

export interface SearchBoxProps {
  searchRef: Ref<HTMLInputElement>;
  query: string;
  onQuery(query: string): void;
}

export function SearchBox({ searchRef, query, onQuery }: SearchBoxProps): ReactNode {
  const label = useText()(listTexts.search());
  return (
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
        // Whoever comes back to the box is after another account, so typing replaces the last search.
        onFocus={({ target }) => target.select()}
      />
    </div>
  );
}
