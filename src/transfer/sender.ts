import type { Bytes } from '../crypto/bytes.ts';
import { transferErrors } from './errors.ts';
import { BLOCK_BYTES, mixOf } from './fountain.ts';
import { frameText, MAX_MESSAGE_BYTES, sealContent } from './frame.ts';
import type { Invitation } from './invitation.ts';
import { frameKey, newOneTimeKeys, sessionTag } from './keys.ts';

/** How long a frame shows. A flash takes two changes, and WCAG allows three flashes a second. */
export const FRAME_MS = { usual: 170, slow: 500 } as const;
export type Pace = keyof typeof FRAME_MS;

/** The share of frames that a camera held by hand is expected to read. */
const READ_SHARE = 0.7;

/** How long a message of `length` bytes takes, once the camera has found the code. */
export const estimateSeconds = (length: number, pace: Pace): number =>
  Math.ceil((((length / BLOCK_BYTES + 2) / READ_SHARE) * FRAME_MS[pace]) / 1000);

export interface Sender {
  /** Of the message, in bytes. */
  readonly length: number;
  /** The text of a QR code, a new one each time. */
  nextFrame(): Promise<string>;
  wipe(): void;
}

/** Takes `message` over. Only the device that made `invitation` can read the frames. */
export async function createSender(invitation: Invitation, message: Bytes): Promise<Sender> {
  const { length } = message;
  if (length > MAX_MESSAGE_BYTES) throw transferErrors.too_large();
  const own = await newOneTimeKeys();
  const tag = await sessionTag(invitation);
  let key: CryptoKey | undefined = await frameKey(invitation, own).catch(() => {
    throw transferErrors.not_an_invitation();
  });
  let sent = 0;
  return {
    length,
    async nextFrame() {
      const number = sent++;
      const mix = await mixOf(message, number);
      // A mix of the wiped message would pass every check, and spoil what has arrived.
      if (!key) throw new DOMException('The sending has ended', 'AbortError');
      const sealed = await sealContent(key, { length, number, mix });
      mix.fill(0);
      return frameText({ tag, senderKey: own.publicKey, sealed });
    },
    wipe() {
      key = undefined;
      message.fill(0);
    },
  };
}
