import type { Bytes } from '../crypto/bytes.ts';
import { randomBytes } from '../crypto/random.ts';
import { KEY_LENGTH } from '../crypto/seal.ts';
import { defineErrors } from '../i18n/app-catalog.ts';
import type { Credential } from './slots.ts';

export const proofErrors = defineErrors('proof', {
  outdated: 'Tumbler needs to check that it’s you again. Close this, then start once more.',
});

/** Opens again the slots that a credential has just opened or made. It holds their keys, not what was typed. */
export interface KeptProof extends Credential {
  /** Wipes the keys. */
  forget(): void;
}

/** Wrapping keys, by their slot's salt. */
type SlotKeys = Map<unknown, Bytes>;

// Apart from `keepProof`, so that these closures cannot reach the credential and its passphrase.
function proofFrom(type: string, keys: SlotKeys): KeptProof {
  return {
    type,
    enrol: () => Promise.reject(proofErrors.outdated()),
    // A random key opens nothing, and lets the next slot be tried.
    wrappingKeyFor: async ({ salt }) => keys.get(salt)?.slice() ?? randomBytes(KEY_LENGTH),
    refusal: () => proofErrors.outdated(),
    forget() {
      for (const key of keys.values()) key.fill(0);
      keys.clear();
    },
  };
}

/** Runs `use` with the credential, so that a following step needs no second passphrase or touch. */
export async function keepProof<Result>(
  credential: Credential,
  use: (credential: Credential) => Promise<Result>,
): Promise<[KeptProof, Result]> {
  const keys: SlotKeys = new Map();
  const proof = proofFrom(credential.type, keys);
  try {
    const result = await use({
      ...credential,
      async enrol() {
        const enrolled = await credential.enrol();
        keys.set(enrolled.members.salt, enrolled.wrappingKey.slice());
        return enrolled;
      },
      async wrappingKeyFor(slot) {
        const key = await credential.wrappingKeyFor(slot);
        keys.set(slot.salt, key.slice());
        return key;
      },
    });
    return [proof, result];
  } catch (error) {
    proof.forget();
    throw error;
  }
}
