import { KeyRound } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';

/** A title's initial on a colour that the title always gets. */
export function Avatar({ title }: { title: string }): ReactNode {
  const hue = [...title.toLowerCase()].reduce(
    (hash, character) => (hash * 31 + (character.codePointAt(0) ?? 0)) % 360,
    7,
  );
  const initial = title.match(/[\p{L}\p{N}]/u)?.[0].toUpperCase();
  return (
    <span
      className="avatar"
      style={{ '--hue': hue } as CSSProperties}
      data-initial={initial}
      aria-hidden
    >
      {!initial && <KeyRound size={20} />}
    </span>
  );
}
