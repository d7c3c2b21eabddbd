import { readLinkEntry } from './apps/links.ts';
import type { LooseEntry } from './entries.ts';
import { asText } from './json.ts';
import { looksLikeLink } from './looks-like-link.ts';

/** What password managers write into a link when they have no label for it. */
const PLACEHOLDERS = /^(?:|none|KeePassXC|Proton Pass)$/;

/** A password manager's code field: a link or a bare key. The item's own labels fill the gaps. */
export function readOtpValue(value: string, item: { issuer: unknown; name: unknown }): LooseEntry {
  const text = value.trim();
  if (!looksLikeLink(text)) return { ...item, secret: text };
  const entry = readLinkEntry(text);
  // A bare Steam link has no label of its own, and a lone label is often the manager's name.
  const lacksIssuer = PLACEHOLDERS.test(asText(entry.issuer)) || /^steam:/i.test(text);
  const lacksName = PLACEHOLDERS.test(asText(entry.name));
  const isItemLabelled = lacksIssuer && Boolean(item.issuer && item.name);
  return {
    ...entry,
    issuer: (lacksIssuer && item.issuer) || entry.issuer,
    name: lacksName || isItemLabelled ? item.name : entry.name,
  };
}
