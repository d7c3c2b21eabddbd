import { isSameJson } from '../account/fields.ts';
import { randomBytes, randomId } from '../crypto/random.ts';
import { KEY_LENGTH } from '../crypto/seal.ts';
import { forgetBackups } from './backup-status.ts';
import { vaultErrors } from './errors.ts';
import type { VaultHeader } from './header.ts';
import { type Credential, createSlot, importAndWipe, unwrapVaultKey } from './slots.ts';
import type { Change, Vault } from './vault.ts';

/** Else two tabs could each report success for a different passphrase. */
function requireHeader(change: Change, header: VaultHeader): void {
  if (!isSameJson(change.header, header)) throw vaultErrors.conflict();
}

/**
 * The header with a slot for `replacement` in place of those of its type. A recovery code that
 * serves as `proof` for another slot is spent.
 */
export async function withSlot(
  header: VaultHeader,
  proof: Credential,
  replacement: Credential,
): Promise<VaultHeader> {
  const vaultKey = await unwrapVaultKey(header, proof);
  const slot = await createSlot(header, vaultKey, replacement).finally(() => vaultKey.fill(0));
  const dropped = proof.type === 'recovery' ? [slot.type, proof.type] : [slot.type];
  if (replacement.needsTrial)
    (await unwrapVaultKey({ ...header, slots: [slot] }, replacement)).fill(0);
  return {
    ...header,
    slots: [slot, ...header.slots.filter(({ type }) => !dropped.includes(type))],
  };
}

/** Stores what `withSlot` gives. No record is rewritten. */
export async function replaceSlot(
  vault: Vault,
  proof: Credential,
  replacement: Credential,
): Promise<void> {
  await vault.refresh();
  const { header } = vault;
  const replaced = await withSlot(header, proof, replacement);
  await vault.change((change) => {
    requireHeader(change, header);
    change.header = replaced;
    // The user no longer knows the passphrase that those were made with.
    if (proof.type !== 'passphrase') forgetBackups(change);
  });
}

/** The passphrase cannot be removed, so neither of these is ever the only way in. */
export function removeSlot(vault: Vault, type: 'passkey' | 'recovery'): Promise<void> {
  return vault.change((change) => {
    change.header = {
      ...change.header,
      slots: change.header.slots.filter((slot) => slot.type !== type),
    };
  });
}

/** Encrypts every record under a new vault key that only `passphrase` opens, all or nothing. */
export async function replaceVaultKey(
  vault: Vault,
  proof: Credential,
  passphrase: Credential,
): Promise<void> {
  await vault.refresh();
  const { header } = vault;
  (await unwrapVaultKey(header, proof)).fill(0);
  const identity = {
    ...header,
    keyId: randomId(),
    formerKeyIds: [...formerKeyIds(header), header.keyId],
  };
  const vaultKey = randomBytes(KEY_LENGTH);
  const slots = [await createSlot(identity, vaultKey, passphrase)];
  const key = await importAndWipe(vaultKey);
  await vault.change((change) => {
    requireHeader(change, header);
    change.header = { ...identity, slots };
    change.newKey = key;
    forgetBackups(change);
  });
}

export const formerKeyIds = (header: VaultHeader): readonly string[] =>
  Array.isArray(header.formerKeyIds) ? header.formerKeyIds : [];
