import { foldText } from '../../../account/search.ts';
import { BRAND_LIST, EVERYDAY_BRANDS, type Mark } from './brand-list.ts';
import { leadingWords, shorterSpellings } from './issuer-spellings.ts';
import { lettersOf } from './letters.ts';

interface Brand {
  readonly slug: string;
  readonly title: string;
  readonly mark: Mark | undefined;
  /** A data URL, shown in place of a mark. */
  readonly image: string | undefined;
  /** Shown where there is neither. */
  readonly letters: string | undefined;
  readonly colour: string;
  /** The colour of the mark or letters on `colour`. */
  readonly ink: string;
  /** The title, aliases and domains, in the form that is compared. */
  readonly names: readonly string[];
}

/** The contrasts that WCAG AA asks for. */
const GRAPHICS_CONTRAST = 3;
const TEXT_CONTRAST = 4.5;

const SIMPLE_ICONS_BOX = '0 0 24 24';

function inkOn(hex: string, contrast: number): string {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const level = Number.parseInt(hex.slice(index * 2, index * 2 + 2), 16) / 255;
    return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  }, 0);
  return 1.05 / (luminance + 0.05) < contrast ? '#000000' : '#ffffff';
}

/** What may be a domain keeps its accents: there, they make it someone else's. */
function comparable(text: string): string {
  const tidy = text.replace(/\s+/g, ' ').trim();
  return tidy.normalize('NFKC').includes('.')
    ? tidy.toLowerCase()
    : foldText(tidy.replace(/[+_](?=\w)/g, ' '));
}

const bySlug = new Map<string, Brand>();
const byName = new Map<string, Brand>();
const byDomain = new Map<string, Brand>();
/** Titles and aliases as they are written, those of everyday services first. */
const spellings: { written: string; name: string; brand: Brand }[] = [];

for (const [{ slug, title, hex, image, path, box = SIMPLE_ICONS_BOX }, ...others] of BRAND_LIST) {
  const names = [title, ...others].map(comparable);
  const mark = path ? { path, box } : undefined;
  const letters = mark || image ? undefined : /^[A-Z]{3}$/.test(title) ? title : lettersOf(title);
  const ink = inkOn(hex, mark ? GRAPHICS_CONTRAST : TEXT_CONTRAST);
  const brand = { slug, title, mark, image, letters, colour: `#${hex}`, ink, names };
  bySlug.set(slug, brand);
  for (const name of names) byName.set(name, brand).set(name.replaceAll(' ', ''), brand);
  for (const other of others) if (other.includes('.')) byDomain.set(other, brand);
  for (const written of [title, ...others.filter((other) => !other.includes('.'))])
    spellings.push({ written, name: comparable(written), brand });
}

function rankOf({ slug }: Brand): number {
  const rank = EVERYDAY_BRANDS.indexOf(slug);
  return rank < 0 ? EVERYDAY_BRANDS.length : rank;
}

spellings.sort((one, other) => rankOf(one.brand) - rankOf(other.brand));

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

/**
 * The brand that an issuer names: by title, alias, or a listed domain or its subdomains, alone or
 * followed by more, such as "SSO", "(Acme)" or "Family".
 */
export function matchBrand(text: string): Brand | undefined {
  const issuer = comparable(text);
  for (const name of [issuer, ...shorterSpellings(issuer), ...leadingWords(issuer)]) {
    const brand = byName.get(name) ?? brandOfAddress(name);
    if (brand) return brand;
  }
  return undefined;
}

const FEWEST_TYPED = 2;

/** Names that complete what was typed, one for each brand. None once it is a whole name. */
export function suggestNames(typed: string): string[] {
  const start = comparable(typed);
  if (start.length < FEWEST_TYPED || byName.has(start)) return [];
  const found = new Map<Brand, string>();
  for (const { written, name, brand } of spellings)
    if (name.startsWith(start) && !found.has(brand)) found.set(brand, written);
  return [...found.values()];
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
