import { type Bytes, concatBytes, encodeBase64 } from '../crypto/bytes.ts';
import { sha256 } from '../crypto/digest.ts';
import { expandKey } from '../crypto/hkdf.ts';
import { randomBytes } from '../crypto/random.ts';
import { defineErrors } from '../i18n/app-catalog.ts';
import { compactText, decodeBase32, encodeBase32 } from '../otp/base32.ts';
import { type Credential, slotBytes } from './slots.ts';

export const recoveryErrors = defineErrors('recovery', {
  wrong_length:
    'A recovery code has 32 characters, in 8 groups of 4; this one has {{length}}. Look for one that is missing or doubled.',
  mistyped: 'This recovery code has a typing mistake. Compare it with your copy, group by group.',
  wrong_code:
    'This recovery code is typed correctly, but it is not the one for this vault or backup. Look for another copy.',
});

const RFC_4648 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
/** Crockford's alphabet: no I, L, O or U to mistake on paper. */
const PAPER = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LOOK_ALIKES: Readonly<Record<string, string>> = { O: '0', I: '1', L: '1', U: 'V' };
const SECRET_LENGTH = 18;
const CHECKSUM_LENGTH = 2;
const CODE_LENGTH = 32;
const GROUP_LENGTH = 4;
const KEY_INFO = 'tumbler recovery code';

const translate = (text: string, from: string, to: string): string =>
  [...text].map((character) => to.charAt(from.indexOf(character))).join('');

export const encodePaperCode = (bytes: Bytes): string =>
  translate(encodeBase32(bytes), RFC_4648, PAPER);

/** Takes a plain code. A character outside the alphabet is left out, for a checksum to notice. */
export const decodePaperCode = (code: string): Bytes =>
  decodeBase32(translate(code, PAPER, RFC_4648));

async function spell(secret: Bytes): Promise<string> {
  const checksum = (await sha256(secret)).subarray(0, CHECKSUM_LENGTH);
  return encodePaperCode(concatBytes(secret, checksum));
}

/** 144 random bits and a checksum, in eight groups of four. */
export async function generateRecoveryCode(): Promise<string> {
  return (await spell(randomBytes(SECRET_LENGTH))).replace(/.{4}(?=.)/g, '$&-');
}

/** A code, or a part of one, without case, separators or look-alike characters. */
export const plainRecoveryCode = (typed: string): string =>
  compactText(typed)
    .toUpperCase()
    .replace(/\p{P}/gu, '')
    .replace(/[OILU]/g, (letter) => LOOK_ALIKES[letter] ?? letter);

/** The code's random bytes. Throws unless its length and checksum are right. */
export async function recoverySecret(typed: string): Promise<Bytes> {
  const code = plainRecoveryCode(typed);
  if (code.length !== CODE_LENGTH) throw recoveryErrors.wrong_length({ length: code.length });
  const secret = decodePaperCode(code).slice(0, SECRET_LENGTH);
  if ((await spell(secret)) !== code) throw recoveryErrors.mistyped();
  return secret;
}

/**
 * Whether the text has a code's shape, even with up to a group missing or doubled: unbroken or mostly
 * in fours, with digits in several places, which words lack, and mostly in one case, which generated
 * passwords are not.
 */
export function resemblesRecoveryCode(typed: string): boolean {
  const { length } = plainRecoveryCode(typed);
  const groups = typed.match(/[^\s\p{Cf}\p{P}]+/gu) ?? [];
  const inFours = groups.filter((group) => group.length % GROUP_LENGTH === 0).join('');
  const inRarerCase = Math.min(
    ...[/\p{Lu}/gu, /\p{Ll}/gu].map((letters) => typed.match(letters)?.length ?? 0),
  );
  return (
    inRarerCase <= GROUP_LENGTH &&
    Math.abs(length - CODE_LENGTH) <= GROUP_LENGTH &&
    (groups.length === 1 || inFours.length > length / 2) &&
    /\p{Nd}\P{Nd}+\p{Nd}/u.test(typed)
  );
}

/** Throws unless the code's length and checksum are right. */
export async function checkRecoveryCode(typed: string): Promise<void> {
  (await recoverySecret(typed)).fill(0);
}

/** The code is random, so unlike a passphrase it needs no stretching. */
export function recoveryCredential(typed: string): Credential {
  return {
    type: 'recovery',
    async enrol() {
      const salt = randomBytes(16);
      return {
        members: { salt: encodeBase64(salt) },
        wrappingKey: await expandKey(await recoverySecret(typed), salt, KEY_INFO),
      };
    },
    wrappingKeyFor: async (slot) =>
      expandKey(await recoverySecret(typed), slotBytes(slot.salt), KEY_INFO),
    refusal: () => recoveryErrors.wrong_code(),
  };
}
