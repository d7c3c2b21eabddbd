import { type Bytes, concatBytes } from '../crypto/bytes.ts';
import { SEAL_OVERHEAD, seal, unseal } from '../crypto/seal.ts';
import { BLOCK_BYTES } from './fountain.ts';
import { PUBLIC_KEY_BYTES } from './invitation.ts';
import { TAG_BYTES } from './keys.ts';
import { readQrText, writeQrText } from './qr-text.ts';

/** About twenty minutes of holding a camera. */
export const MAX_MESSAGE_BYTES = 2_000_000;

const CONTEXT = 'tumbler/transfer/1/frame';
const COUNTS_BYTES = 8;
const SEALED_START = TAG_BYTES + PUBLIC_KEY_BYTES;
const FRAME_BYTES = SEALED_START + SEAL_OVERHEAD + COUNTS_BYTES + BLOCK_BYTES;

/** Each frame has the sender's key, so that it can be checked by itself before it counts. */
interface Frame {
  readonly tag: Bytes;
  readonly senderKey: Bytes;
  readonly sealed: Bytes;
}

interface FrameContent {
  /** Of the whole message. */
  readonly length: number;
  readonly number: number;
  readonly mix: Bytes;
}

export const frameText = ({ tag, senderKey, sealed }: Frame): string =>
  writeQrText('SEND', concatBytes(tag, senderKey, sealed));

export function readFrameText(text: string): Frame | undefined {
  const bytes = readQrText('SEND', text, FRAME_BYTES);
  return (
    bytes && {
      tag: bytes.slice(0, TAG_BYTES),
      senderKey: bytes.slice(TAG_BYTES, SEALED_START),
      sealed: bytes.slice(SEALED_START),
    }
  );
}

export async function sealContent(key: CryptoKey, content: FrameContent): Promise<Bytes> {
  const plaintext = concatBytes(new Uint8Array(COUNTS_BYTES), content.mix);
  const counts = new DataView(plaintext.buffer);
  counts.setUint32(0, content.length);
  counts.setUint32(4, content.number);
  return seal(key, plaintext, CONTEXT).finally(() => plaintext.fill(0));
}

/** `undefined` for a frame that was altered, or sealed under another key. */
export async function openContent(
  key: CryptoKey,
  sealed: Bytes,
): Promise<FrameContent | undefined> {
  const plaintext = await unseal(key, sealed, CONTEXT);
  if (!plaintext) return undefined;
  const counts = new DataView(plaintext.buffer);
  return {
    length: counts.getUint32(0),
    number: counts.getUint32(4),
    mix: plaintext.subarray(COUNTS_BYTES),
  };
}
