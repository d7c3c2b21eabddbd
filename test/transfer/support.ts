import { createHash } from 'node:crypto';
import { encodeBase32 } from '../../src/otp/base32.ts';
import { readInvitationText } from '../../src/transfer/invitation.ts';
import { Receiver } from '../../src/transfer/receiver.ts';
import { createSender } from '../../src/transfer/sender.ts';
import { draft } from '../support/vault.ts';

/** The same bytes for the same seed. */
export const seededBytes = (seed, outputLength) =>
  new Uint8Array(createHash('shake128', { outputLength }).update(String(seed)).digest());

/** Whether a camera that loses 30% of the frames loses this one. */
export const isLost = (seed, number) => seededBytes(`${seed}/${number}`, 1)[0] < 0.3 * 256;

export const senderFor = (receiver, message) =>
  createSender(readInvitationText(receiver.invitationText), message.slice());

export async function pair(message) {
  const receiver = await Receiver.create('accounts');
  return { receiver, sender: await senderFor(receiver, message) };
}

/** Shows frames until the message is whole, and counts them, lost ones too. */
export async function stream(sender, receiver, loses = (_number) => false) {
  for (let shown = 1; shown < 20_000; shown++) {
    const text = await sender.nextFrame();
    const message = loses(shown) ? undefined : (await receiver.take(text))?.message;
    if (message) return { message, shown };
  }
  throw new Error('The message never arrived');
}

/** Accounts whose names and keys have nothing in common for compression to find. */
export const unlikeDrafts = (count) =>
  Array.from({ length: count }, (_, index) => {
    const word = (what, bytes) => encodeBase32(seededBytes(`${what}${index}`, bytes));
    return draft({
      issuer: word('issuer', 6),
      name: `${word('name', 6).toLowerCase()}@example.com`,
      secret: word('secret', 20),
    });
  });
