import { sha256Hex } from '../crypto/digest.ts';
import type { RecordContent } from './records.ts';
import type { Vault } from './vault.ts';

// A record's content is replaced, never changed, so its text can be kept while it lives.
const texts = new WeakMap<RecordContent, string>();

function textOf(content: RecordContent): string {
  const text =
    texts.get(content) ??
    JSON.stringify(Object.entries(content.fields).sort(([a], [b]) => (a < b ? -1 : 1)));
  texts.set(content, text);
  return text;
}

/** Changes exactly when a backup would hold something else. Keep it inside the vault. */
export async function portableFingerprint(vault: Vault): Promise<string> {
  const lines = vault
    .portableRecords()
    .map(([id, content]) => id + textOf(content))
    .sort();
  return sha256Hex([JSON.stringify(vault.header), ...lines].join('\n'));
}
