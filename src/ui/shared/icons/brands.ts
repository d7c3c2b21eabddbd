import { foldText } from '../../../account/search.ts';
import { BRAND_LIST } from './brand-list.ts';

export interface Brand {
  readonly slug: string;
  readonly title: string;
  /** The glyph, in a 24 by 24 box. */
  readonly path: string;
  readonly colour: string;
  /** The glyph's colour on `colour`. */
  readonly ink: string;
  /** The title, aliases and domains, in the form that is compared. */
  readonly names: readonly string[];
}

/** Above this luminance, white falls short of the 3:1 contrast that WCAG asks of graphics. */
const TOO_LIGHT_FOR_WHITE = 0.3;

function inkOn(hex: string): string {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const level = Number.parseInt(hex.slice(index * 2, index * 2 + 2), 16) / 255;
    return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  }, 0);
  return luminance > TOO_LIGHT_FOR_WHITE ? '#000000' : '#ffffff';
}

/** What may be a domain keeps its accents: there, they make it someone else's. */
function comparable(text: string): string {
  const tidy = text.trim().replace(/\s+/g, ' ');
  return tidy.normalize('NFKC').includes('.') ? tidy.toLowerCase() : foldText(tidy);
}

const bySlug = new Map<string, Brand>();
const byName = new Map<string, Brand>();
const byDomain = new Map<string, Brand>();

for (const [{ slug, title, path, hex }, ...others] of BRAND_LIST) {
  const names = [title, ...others].map(comparable);
  const brand = { slug, title, path, colour: `#${hex}`, ink: inkOn(hex), names };
  bySlug.set(slug, brand);
  for (const name of names) byName.set(name, brand);
  for (const other of others) if (other.includes('.')) byDomain.set(other, brand);
}

/** A bare host or a web address. An `@` anywhere rules it out: that is a person, not a service. */
const ADDRESS = /^(?:https?:\/\/)?([a-z\d.-]+)(?::\d+)?(?:\/[^\s@]*)?$/;
const LONGEST_HOST = 253;

function brandOfAddress(address: string): Brand | undefined {
  const host = ADDRESS.exec(address)?.[1];
  if (!host || host.length > LONGEST_HOST) return undefined;
  // Longest first, so that cloud.google.com wins over google.com.
  return host
    .split('.')
    .map((_, start, labels) => byDomain.get(labels.slice(start).join('.')))
    .find(Boolean);
}

/** The brand that the whole text names: by title, alias, or a listed domain or its subdomains. */
export function matchBrand(text: string): Brand | undefined {
  const name = comparable(text);
  return byName.get(name) ?? brandOfAddress(name);
}

export function brandBySlug(slug: string): Brand | undefined {
  return bySlug.get(slug);
}

/** For choosing by hand, where part of a name is enough. Whole names come first, then starts. */
export function searchBrands(query: string): Brand[] {
  const part = comparable(query);
  const all = [...bySlug.values()];
  const exact = matchBrand(query);
  return [
    ...new Set([
      ...(exact ? [exact] : []),
      ...all.filter(({ names }) => names[0]?.startsWith(part)),
      ...all.filter(({ names }) => names.some((name) => name.includes(part))),
    ]),
  ];
}
