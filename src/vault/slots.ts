import { type Bytes, decodeBase64, encodeBase64 } from '../crypto/bytes.ts';
import { randomId } from '../crypto/random.ts';
import { importSealingKey, seal, unseal } from '../crypto/seal.ts';
import { vaultErrors } from './errors.ts';
import { type KeySlot, sealingContext, type VaultHeader, type VaultIdentity } from './header.ts';

/** One way into a vault, with the user's proof inside it. */
export interface Credential {
  readonly type: string;
  /** A new slot's own members, and the key that wraps the vault key in it. */
  enrol(): Promise<{ members: Record<string, unknown>; wrappingKey: Bytes }>;
  /** The wrapping key that this credential gives for an existing slot. */
  wrappingKeyFor(slot: KeySlot): Promise<Bytes>;
  /** What to throw when it opens no slot. */
  refusal(): Error;
}

const slotContext = (vault: VaultIdentity, type: string, id: string): string =>
  sealingContext(vault, 'slot', vault.keyId, type, id);

/** Imports the key and wipes its bytes. */
export async function importAndWipe(bytes: Bytes): Promise<CryptoKey> {
  try {
    return await importSealingKey(bytes);
  } finally {
    bytes.fill(0);
  }
}

/** Throws `unreadable` for a slot's member that is not base64. */
export function slotBytes(member: unknown): Bytes {
  try {
    if (typeof member === 'string') return decodeBase64(member);
  } catch {
    // Falls through to the catalogued error.
  }
  throw vaultErrors.unreadable();
}

export async function createSlot(
  vault: VaultIdentity,
  vaultKey: Bytes,
  credential: Credential,
): Promise<KeySlot> {
  const { type } = credential;
  const id = randomId();
  const { members, wrappingKey } = await credential.enrol();
  const wrapped = await seal(
    await importAndWipe(wrappingKey),
    vaultKey,
    slotContext(vault, type, id),
  );
  return { type, id, ...members, wrappedKey: encodeBase64(wrapped) };
}

/** The vault key's bytes, which the caller wipes. */
export async function unwrapVaultKey(header: VaultHeader, credential: Credential): Promise<Bytes> {
  for (const slot of header.slots) {
    if (slot.type !== credential.type) continue;
    const wrappingKey = await importAndWipe(await credential.wrappingKeyFor(slot));
    const context = slotContext(header, slot.type, slot.id);
    const vaultKey = await unseal(wrappingKey, slotBytes(slot.wrappedKey), context);
    if (vaultKey) return vaultKey;
  }
  throw credential.refusal();
}
