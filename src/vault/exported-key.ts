import { decodeBase64, encodeBase64 } from '../crypto/bytes.ts';
import { parseHeader } from './header.ts';
import { importAndWipe } from './slots.ts';
import { Vault, type VaultOptions } from './vault.ts';

/** The vault key as text, to pass to another page or process. It must stay in memory. */
export interface ExportedKey {
  base64: string;
  vaultId: string;
  keyId: string;
}

/** Works only if `allowKeyExport` was called before the vault was opened. */
export function exportKey(vault: Vault): Promise<ExportedKey> {
  const { vaultId, keyId } = vault.header;
  return vault.withKey(async (key) => {
    const bytes = new Uint8Array(await crypto.subtle.exportKey('raw', key));
    const base64 = encodeBase64(bytes);
    bytes.fill(0);
    return { base64, vaultId, keyId };
  });
}

/** `undefined` if the store no longer holds the vault that this key opens. */
export async function openWithKey(
  options: VaultOptions,
  key: ExportedKey,
): Promise<Vault | undefined> {
  const stored = await options.store.read(0);
  if (stored.header === undefined) return undefined;
  const { vaultId, keyId } = parseHeader(stored.header);
  // Under another key, every record would look damaged.
  if (vaultId !== key.vaultId || keyId !== key.keyId) return undefined;
  return Vault.open(options, stored, await importAndWipe(decodeBase64(key.base64)));
}
