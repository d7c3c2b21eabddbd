import { type Bytes, encodeBase64 } from '../crypto/bytes.ts';
import { expandKey } from '../crypto/hkdf.ts';
import { randomBytes } from '../crypto/random.ts';
import { defineErrors } from '../i18n/app-catalog.ts';
import { type Credential, slotBytes } from '../vault/slots.ts';

export const passkeyErrors = defineErrors('passkey', {
  refused:
    'The passkey was cancelled, or is not on this device. Try again, or use your passphrase.',
  cannot_encrypt:
    'This passkey cannot protect a vault: its provider lacks the PRF extension. Try another provider or a security key, or use your passphrase.',
  wrong:
    'This passkey does not open the vault. Use your passphrase, then set the passkey up again.',
});

const KEY_INFO = 'tumbler passkey';
const NAME = 'Tumbler';
/** Ed25519, ES256 and RS256. No signature is ever checked: only the PRF output counts. */
const ALGORITHMS = [-8, -7, -257];

export const canUsePasskeys = (): boolean => typeof PublicKeyCredential === 'function';

async function answerTo(request: Promise<unknown>): Promise<PublicKeyCredential> {
  const credential = await request.catch(() => undefined);
  if (!credential) throw passkeyErrors.refused();
  return credential as PublicKeyCredential;
}

function prfOutput(credential: PublicKeyCredential): Bytes | undefined {
  const output = credential.getClientExtensionResults().prf?.results?.first;
  // Some password managers give a plain array.
  const bytes = output && new Uint8Array(output as ArrayBuffer);
  return bytes?.length === 32 ? bytes : undefined;
}

async function evaluate(id: Bytes, salt: Bytes, signal: AbortSignal): Promise<Bytes> {
  const publicKey: PublicKeyCredentialRequestOptions = {
    challenge: randomBytes(32),
    allowCredentials: [{ type: 'public-key', id }],
    userVerification: 'required',
    extensions: { prf: { eval: { first: salt } } },
  };
  const output = prfOutput(await answerTo(navigator.credentials.get({ publicKey, signal })));
  if (!output) throw passkeyErrors.cannot_encrypt();
  return output;
}

function register(salt: Bytes, signal: AbortSignal): Promise<PublicKeyCredential> {
  const publicKey: PublicKeyCredentialCreationOptions = {
    rp: { name: NAME },
    // A random id, so that it never overwrites another vault's passkey.
    user: { id: randomBytes(16), name: NAME, displayName: NAME },
    challenge: randomBytes(32),
    pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: 'public-key', alg })),
    authenticatorSelection: { residentKey: 'preferred', userVerification: 'required' },
    extensions: { prf: { eval: { first: salt } } },
  };
  return answerTo(navigator.credentials.create({ publicKey, signal }));
}

/** A fingerprint, face or security key, through WebAuthn's PRF extension. It prompts once per slot. */
export function passkeyCredential(signal: AbortSignal): Credential {
  const outputs = new Map<string, Bytes>();
  return {
    type: 'passkey',
    needsTrial: true,
    async enrol() {
      const salt = randomBytes(32);
      const created = await register(salt, signal);
      if (created.getClientExtensionResults().prf?.enabled === false)
        throw passkeyErrors.cannot_encrypt();
      const id = new Uint8Array(created.rawId);
      const output = prfOutput(created) ?? (await evaluate(id, salt, signal));
      const members = { credentialId: encodeBase64(id), salt: encodeBase64(salt) };
      return { members, wrappingKey: await expandKey(output, salt, KEY_INFO) };
    },
    async wrappingKeyFor(slot) {
      const salt = slotBytes(slot.salt);
      const output =
        outputs.get(slot.id) ?? (await evaluate(slotBytes(slot.credentialId), salt, signal));
      outputs.set(slot.id, output);
      return expandKey(output, salt, KEY_INFO);
    },
    refusal: () => passkeyErrors.wrong(),
  };
}
