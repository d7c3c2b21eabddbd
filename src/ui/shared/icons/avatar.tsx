import { KeyRound } from 'lucide-react';
import { type CSSProperties, type ReactNode, useState } from 'react';
import { accountTitle } from '../../../account/account.ts';
import { AUTOMATIC, BRAND_PREFIX, type IconOwner, INITIALS, isBitmap } from './icon-value.ts';
import { useBrands } from './use-brands.ts';
import './avatar.css';

/** A title's initial on a colour that the title always gets. */
function Initial({ title }: { title: string }): ReactNode {
  const hue = [...title.toLowerCase()].reduce(
    (hash, character) => (hash * 31 + (character.codePointAt(0) ?? 0)) % 360,
    7,
  );
  const initial = title.match(/[\p{L}\p{N}]/u)?.[0].toUpperCase();
  return (
    <span
      className="avatar initial"
      style={{ '--hue': hue } as CSSProperties}
      data-initial={initial}
      aria-hidden
    >
      {!initial && <KeyRound />}
    </span>
  );
}

/** An account's icon: its picture, its brand, or its initial. */
export function Avatar({ account }: { account: IconOwner }): ReactNode {
  const { icon = AUTOMATIC, issuer, name } = account;
  const brands = useBrands();
  const [broken, setBroken] = useState<string>();
  if (isBitmap(icon) && icon !== broken) {
    return (
      <span className="avatar picture" aria-hidden>
        <img src={icon} alt="" draggable={false} onError={() => setBroken(icon)} />
      </span>
    );
  }
  const initial = <Initial title={accountTitle(account)} />;
  if (icon === INITIALS || brands === 'unavailable') return initial;
  if (brands === 'loading') return <span className="avatar" aria-hidden />;
  const brand = icon.startsWith(BRAND_PREFIX)
    ? brands.brandBySlug(icon.slice(BRAND_PREFIX.length))
    : brands.matchBrand(issuer.trim() || name);
  if (!brand) return initial;
  return (
    <span
      className="avatar brand-mark"
      style={{ '--brand': brand.colour, '--ink': brand.ink } as CSSProperties}
      data-brand={brand.slug}
      aria-hidden
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={brand.path} fill="currentColor" />
      </svg>
    </span>
  );
}
