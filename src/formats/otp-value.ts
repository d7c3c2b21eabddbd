import { readLinkEntry } from './apps/links.ts';
import type { LooseEntry } from './entries.ts';
import { looksLikeLink } from './looks-like-link.ts';

/** A password manager's code field: a link or a bare key. The item's own labels fill the gaps. */
export function readOtpValue(
  value: string,
  fallback: { issuer: unknown; name: unknown },
): LooseEntry {
  const text = value.trim();
  if (!looksLikeLink(text)) return { ...fallback, secret: text };
  const entry = readLinkEntry(text);
  // A bare Steam link has no label of its own.
  const issuer = /^steam:/i.test(text)
    ? fallback.issuer || entry.issuer
    : entry.issuer || fallback.issuer;
  return { ...entry, issuer, name: entry.name || fallback.name };
}
