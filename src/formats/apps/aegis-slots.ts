import { type Bytes, concatBytes, encodeUtf8 } from '../../crypto/bytes.ts';
import { isError } from '../../i18n/app-catalog.ts';
import { openGcm } from '../ciphers.ts';
import { fileErrors } from '../errors.ts';
import { asArray, asObject } from '../json.ts';
import type { Unlocker } from '../unlocker.ts';
import { base64Part, hexPart, parsePlaintext } from './sealed-parts.ts';

export const AEGIS = 'Aegis';

const PASSWORD_SLOT = 1;
/** Aegis writes one or two, and each costs a key derivation. */
const MAX_PASSWORD_SLOTS = 8;
/** Up to this length, HMAC pads a password with zeros anyway. */
const HMAC_BLOCK_BYTES = 64;
/** What Java's UTF-8 encoders reserve per character: ICU's, then OpenJDK's. */
const ENCODER_ESTIMATES = [2, 1.1];

type Members = Record<string, unknown>;

function sealedWith(params: unknown, ciphertext: Bytes): [nonce: Bytes, data: Bytes] {
  const { nonce, tag } = asObject(params);
  return [hexPart(nonce, 12), concatBytes(ciphertext, hexPart(tag, 16))];
}

/** Old versions hashed the encoder's whole buffer, unused zeros included. */
function paddedPasswords(password: string): Bytes[] {
  const bytes = encodeUtf8(password);
  return ENCODER_ESTIMATES.flatMap((estimate) => {
    let size = Math.floor(password.length * estimate);
    while (size < bytes.length) size = 2 * size + 1;
    if (size <= HMAC_BLOCK_BYTES || size === bytes.length) return [];
    return [concatBytes(bytes, new Uint8Array(size - bytes.length))];
  });
}

async function openSlot(slot: Members, unlocker: Unlocker): Promise<Bytes | undefined> {
  const cost = { kdf: 'scrypt', n: Number(slot.n), r: Number(slot.r), p: Number(slot.p) } as const;
  const salt = hexPart(slot.salt);
  const sealed = sealedWith(slot.key_params, hexPart(slot.key, 32));
  const open = async (password?: Bytes): Promise<Bytes | undefined> =>
    openGcm(await unlocker.deriveKey(cost, salt, 32, password), ...sealed);
  let masterKey = await open();
  if (slot.repaired !== true)
    for (const padded of paddedPasswords(unlocker.password())) masterKey ??= await open(padded);
  return masterKey;
}

async function findMasterKey(slots: Members[], unlocker: Unlocker): Promise<Bytes> {
  if (slots.length > MAX_PASSWORD_SLOTS) throw fileErrors.too_costly({ app: AEGIS });
  let fault: unknown = fileErrors.damaged({ app: AEGIS });
  let triedSlots = 0;
  for (const slot of slots) {
    try {
      const masterKey = await openSlot(slot, unlocker);
      if (masterKey) return masterKey;
      triedSlots++;
    } catch (error) {
      // A slot that cannot be used must not hide one that can.
      const isBadSlot =
        error instanceof RangeError ||
        error instanceof SyntaxError ||
        isError(error, fileErrors.damaged) ||
        isError(error, fileErrors.too_costly);
      if (!isBadSlot) throw error;
      fault = error;
    }
  }
  if (triedSlots === 0) throw fault;
  if (triedSlots < slots.length) throw fileErrors.wrong_password_or_damaged({ app: AEGIS });
  throw fileErrors.wrong_password({ app: AEGIS });
}

/** The content of an encrypted Aegis file, by any of its passwords. */
export async function openAegis(file: Members, unlocker: Unlocker): Promise<unknown> {
  const header = asObject(file.header);
  const sealed = sealedWith(header.params, base64Part(file.db));
  const slots = asArray(header.slots)
    .map(asObject)
    .filter((slot) => slot.type === PASSWORD_SLOT);
  const plaintext = await openGcm(await findMasterKey(slots, unlocker), ...sealed);
  if (!plaintext) throw fileErrors.damaged({ app: AEGIS });
  return parsePlaintext(plaintext);
}
