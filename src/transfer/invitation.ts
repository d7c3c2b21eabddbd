import { type Bytes, concatBytes } from '../crypto/bytes.ts';
import { sha256 } from '../crypto/digest.ts';
import { decodePaperCode, encodePaperCode, plainRecoveryCode } from '../vault/recovery-code.ts';
import { transferErrors } from './errors.ts';
import { readQrText, writeQrText } from './qr-text.ts';

/** An uncompressed point of P-256, the one form that every browser imports. */
export const PUBLIC_KEY_BYTES = 65;
export const TYPED_SECRET_BYTES = 16;
const TYPED_CODE_LENGTH = 30;

/** A device without a vault asks for a copy; one with a vault, for accounts alone. */
const WISHES = ['copy', 'accounts'] as const;
export type Wish = (typeof WISHES)[number];

/** What the receiver shows, and the sender scans or types. */
export interface Invitation {
  readonly wish: Wish;
  readonly way: 'scanned' | 'typed';
  /** The receiver's public key if scanned, and a shared secret if typed. */
  readonly bytes: Bytes;
}

const withWish = ({ bytes, wish }: Invitation): Bytes =>
  concatBytes(bytes, Uint8Array.of(WISHES.indexOf(wish)));

export const invitationText = (invitation: Invitation): string =>
  writeQrText('RECEIVE', withWish(invitation));

export function readInvitationText(text: string): Invitation {
  const bytes = readQrText('RECEIVE', text, PUBLIC_KEY_BYTES + 1);
  const wish = WISHES[bytes?.[PUBLIC_KEY_BYTES] ?? -1];
  if (!bytes || !wish) throw transferErrors.not_an_invitation();
  return { wish, way: 'scanned', bytes: bytes.slice(0, PUBLIC_KEY_BYTES) };
}

async function spell(invitation: Invitation): Promise<string> {
  const body = withWish(invitation);
  return encodePaperCode(concatBytes(body, await sha256(body))).slice(0, TYPED_CODE_LENGTH);
}

/** In fives, so that nobody takes it for a recovery code. Its last 14 bits are a checksum. */
export const typedCode = async (invitation: Invitation): Promise<string> =>
  (await spell(invitation)).replace(/.{5}(?=.)/g, '$& ');

export async function readTypedCode(typed: string): Promise<Invitation> {
  const code = plainRecoveryCode(typed);
  if (code.length !== TYPED_CODE_LENGTH)
    throw transferErrors.code_length({ expected: TYPED_CODE_LENGTH, length: code.length });
  const bytes = decodePaperCode(code);
  const wish = WISHES[bytes[TYPED_SECRET_BYTES] ?? -1];
  if (!wish) throw transferErrors.code_mistyped();
  const invitation = { wish, way: 'typed', bytes: bytes.slice(0, TYPED_SECRET_BYTES) } as const;
  if ((await spell(invitation)) !== code) throw transferErrors.code_mistyped();
  return invitation;
}
