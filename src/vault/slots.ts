import { type Bytes, decodeBase64, encodeBase64 } from '../crypto/bytes.ts';
import { randomBytes, randomId } from '../crypto/random.ts';
import { importSealingKey, KEY_LENGTH, seal, unseal } from '../crypto/seal.ts';
import { isError } from '../i18n/app-catalog.ts';
import { vaultErrors } from './errors.ts';
import {
  FORMAT_VERSION,
  type KeySlot,
  sealingContext,
  slotsOf,
  type VaultHeader,
  type VaultIdentity,
} from './header.ts';

/** One way into a vault, with the user's proof inside it. */
export interface Credential {
  readonly type: string;
  /** A new slot counts only once this credential has been seen to open it. */
  readonly needsTrial?: boolean;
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

async function openSlot(
  header: VaultHeader,
  slot: KeySlot,
  credential: Credential,
): Promise<Bytes | undefined> {
  const wrapped = slotBytes(slot.wrappedKey);
  const wrappingKey = await importAndWipe(await credential.wrappingKeyFor(slot));
  return unseal(wrappingKey, wrapped, slotContext(header, slot.type, slot.id));
}

export interface OpenedSlot {
  readonly slot: KeySlot;
  /** The caller wipes these bytes. */
  readonly vaultKey: Bytes;
}

export async function openAnySlot(
  header: VaultHeader,
  credential: Credential,
): Promise<OpenedSlot> {
  let failure = credential.refusal();
  for (const slot of slotsOf(header, credential.type)) {
    try {
      const vaultKey = await openSlot(header, slot, credential);
      if (vaultKey) return { slot, vaultKey };
    } catch (error) {
      if (!isError(error, vaultErrors.unreadable)) throw error;
      failure = error;
    }
  }
  throw failure;
}

/** The vault key's bytes, which the caller wipes. */
export const unwrapVaultKey = async (header: VaultHeader, credential: Credential): Promise<Bytes> =>
  (await openAnySlot(header, credential)).vaultKey;

/** A random key under new ids, and a header whose one slot `credential` opens. */
export async function createKey(
  credential: Credential,
): Promise<{ header: VaultHeader; key: CryptoKey }> {
  const identity = { version: FORMAT_VERSION, vaultId: randomId(), keyId: randomId() };
  const vaultKey = randomBytes(KEY_LENGTH);
  const header = { ...identity, slots: [await createSlot(identity, vaultKey, credential)] };
  return { header, key: await importAndWipe(vaultKey) };
}
