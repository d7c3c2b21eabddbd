import { type Bytes, encodeBase64, encodeUtf8 } from '../crypto/bytes.ts';
import type { Argon2idCost, DeriveKey } from '../crypto/kdf.ts';
import { randomBytes } from '../crypto/random.ts';
import { KEY_LENGTH } from '../crypto/seal.ts';
import { vaultErrors } from './errors.ts';
import type { KeySlot } from './header.ts';
import { type Credential, slotBytes } from './slots.ts';

export const MIN_PASSPHRASE_LENGTH = 8;
const SALT_LENGTH = 16;
/** The second recommended option of RFC 9106. */
export const PASSPHRASE_COST: Argon2idCost = { memoryKiB: 65_536, passes: 3, lanes: 4 };
/** A damaged or hostile slot must not exhaust the device. */
const MAX_COST: Argon2idCost = { memoryKiB: 524_288, passes: 16, lanes: 16 };

function readCost(slot: KeySlot): Argon2idCost {
  const member = (name: keyof Argon2idCost, minimum: number): number => {
    const value = slot[name] as number;
    if (!Number.isInteger(value) || value < minimum || value > MAX_COST[name]) {
      throw vaultErrors.unreadable();
    }
    return value;
  };
  const lanes = member('lanes', 1);
  return { memoryKiB: member('memoryKiB', 8 * lanes), passes: member('passes', 1), lanes };
}

/** Throws when the passphrase is too short to protect a new slot. */
export function checkNewPassphrase(passphrase: string): void {
  if ([...passphrase.normalize('NFC')].length < MIN_PASSPHRASE_LENGTH) {
    throw vaultErrors.short_passphrase({ minimum: MIN_PASSPHRASE_LENGTH });
  }
}

export function passphraseCredential(
  passphrase: string,
  derive: DeriveKey,
  newSlotCost: Argon2idCost = PASSPHRASE_COST,
): Credential {
  async function stretch(salt: Bytes, cost: Argon2idCost): Promise<Bytes> {
    const password = encodeUtf8(passphrase.normalize('NFC'));
    try {
      return await derive({ kdf: 'argon2id', password, salt, ...cost, length: KEY_LENGTH });
    } finally {
      password.fill(0);
    }
  }
  return {
    type: 'passphrase',
    async enrol() {
      checkNewPassphrase(passphrase);
      const salt = randomBytes(SALT_LENGTH);
      const members = { kdf: 'argon2id', ...newSlotCost, salt: encodeBase64(salt) };
      return { members, wrappingKey: await stretch(salt, newSlotCost) };
    },
    async wrappingKeyFor(slot) {
      const salt = slotBytes(slot.salt);
      if (slot.kdf !== 'argon2id' || salt.length !== SALT_LENGTH) throw vaultErrors.unreadable();
      return stretch(salt, readCost(slot));
    },
    refusal: () => vaultErrors.wrong_passphrase(),
  };
}
