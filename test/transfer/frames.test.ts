import { createDecipheriv, createECDH, hkdfSync } from 'node:crypto';
import fc from 'fast-check';
import { encode } from 'uqr';
import { expect, test } from 'vitest';
import { readScanned } from '../../src/formats/read-text.ts';
import { decodeBase32, encodeBase32 } from '../../src/otp/base32.ts';
import { BLOCK_BYTES } from '../../src/transfer/fountain.ts';
import { frameText, MAX_MESSAGE_BYTES, sealContent } from '../../src/transfer/frame.ts';
import { readInvitationText, readTypedCode, typedCode } from '../../src/transfer/invitation.ts';
import { frameKey, newOneTimeKeys, sessionTag } from '../../src/transfer/keys.ts';
import { Receiver } from '../../src/transfer/receiver.ts';
import { createSender, estimateSeconds, FRAME_MS } from '../../src/transfer/sender.ts';
import { runs } from '../support/property-runs.ts';
import { isLost, pair, seededBytes, senderFor, stream } from './support.ts';

const MESSAGE = seededBytes('message', 5 * BLOCK_BYTES - 7);
const framesOf = (sender, length) => Promise.all(Array.from({ length }, () => sender.nextFrame()));
const fails = (promise, name) => expect(promise).rejects.toMatchObject({ key: `transfer.${name}` });
const isSame = (a, b) => Buffer.from(a).equals(b);

const lengths = fc.oneof(
  fc.integer({ min: 1, max: 12 * BLOCK_BYTES }),
  fc.constantFrom(1, BLOCK_BYTES, BLOCK_BYTES + 1),
);

test('a message arrives whole through lost, repeated and reordered frames', async () => {
  const picks = fc.array(fc.nat(39), { maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(lengths, picks, fc.nat(), async (length, order, seed) => {
      const sent = seededBytes(seed, length);
      const { sender, receiver } = await pair(sent);
      const frames = await framesOf(sender, 40);
      let progress = 0;
      for (const [index, pick] of order.entries()) {
        const arrival = await receiver.take(frames[pick]);
        if (arrival.message) return isSame(arrival.message, sent);
        if (order.indexOf(pick) < index) expect(arrival.progress).toBe(progress);
        expect(arrival.progress).toBeGreaterThanOrEqual(progress);
        progress = arrival.progress;
      }
      const { message } = await stream(sender, receiver, (number) => isLost(seed, number));
      expect(isSame(message, sent)).toBe(true);
    }),
    runs(1, 25),
  );
});

test('a frame that is altered, cut or lengthened changes nothing, even as the first', async () => {
  const damage = fc.tuple(fc.nat(849), fc.nat(2), fc.constantFrom('', 'A', '7', 'a', ' ', 'QQ'));
  await fc.assert(
    fc.asyncProperty(fc.array(damage, { minLength: 5 }), async (damages) => {
      const { sender, receiver } = await pair(MESSAGE);
      const [first, second] = await framesOf(sender, 2);
      for (const [index, [at, cut, put]] of damages.entries()) {
        if (index === 3) await receiver.take(first);
        const text = second.slice(0, at) + put + second.slice(at + cut);
        if (text === second) continue;
        const outcome = await receiver.take(text).catch(({ key }) => key);
        expect(outcome ?? 'ignored').toMatch(/^(ignored|transfer\.\w+)$/);
      }
      expect(await receiver.take(first)).toEqual({ progress: 1 / 5 });
      expect((await stream(sender, receiver)).message).toEqual(MESSAGE);
    }),
    runs(2, 25),
  );
});

test('frames for another receiver, and other texts, are explained and change nothing', async () => {
  const [ours, theirs] = [await pair(MESSAGE), await pair(seededBytes('other', MESSAGE.length))];
  const foreign = await theirs.sender.nextFrame();
  await fails(ours.receiver.take(foreign), 'other_receiver');
  await fails(ours.receiver.take('https://example.com'), 'not_a_frame');
  await fails(ours.receiver.take(foreign + 'A'.repeat(1e6)), 'not_a_frame');
  await fails(ours.receiver.take(foreign.replace(' 1 ', ' 2 ')), 'newer');
  // Given the right tag, it still does not open.
  const bytes = decodeBase32(foreign.split(' ')[2]);
  bytes.set(await sessionTag(readInvitationText(ours.receiver.invitationText)));
  expect(await ours.receiver.take(`TUMBLER-SEND 1 ${encodeBase32(bytes)}`)).toBeUndefined();
  expect((await stream(ours.sender, ours.receiver)).message).toEqual(MESSAGE);
});

test('other senders to the same receiver neither mix into a message nor push it out', async () => {
  const sent = seededBytes('long', 30 * BLOCK_BYTES);
  const { sender, receiver } = await pair(sent);
  const frames = await framesOf(sender, 3);
  for (const frame of frames) await receiver.take(frame);
  for (let other = 0; other < 10; other++) {
    const stranger = await senderFor(receiver, seededBytes(other, other % 2 ? sent.length : 800));
    await receiver.take(await stranger.nextFrame());
  }
  expect(await receiver.take(frames[0])).toEqual({ progress: 3 / 30 });
  expect(isSame((await stream(sender, receiver)).message, sent)).toBe(true);
});

test('a length past the limit, or one that changes, is refused', async () => {
  const receiver = await Receiver.create('accounts');
  await fails(senderFor(receiver, new Uint8Array(MAX_MESSAGE_BYTES + 1)), 'too_large');
  const invitation = readInvitationText(receiver.invitationText);
  const own = await newOneTimeKeys();
  const [tag, key] = [await sessionTag(invitation), await frameKey(invitation, own)];
  async function claim(length, number = 0) {
    const sealed = await sealContent(key, { length, number, mix: new Uint8Array(BLOCK_BYTES) });
    return receiver.take(frameText({ tag, senderKey: own.publicKey, sealed }));
  }
  for (const length of [MAX_MESSAGE_BYTES + 1, 2 ** 32 - 1])
    await fails(claim(length), 'too_large');
  expect(await claim(0)).toBeUndefined();
  expect((await claim(MAX_MESSAGE_BYTES)).progress).toBeGreaterThan(0);
  expect(await claim(1, 1)).toBeUndefined();
});

test('a message of two chunks arrives near its estimate when every other frame is missed', async () => {
  const sent = seededBytes('large', 481 * BLOCK_BYTES - 1);
  const { sender, receiver } = await pair(sent);
  const { message, shown } = await stream(sender, receiver, (number) => number % 2 === 0);
  expect(isSame(message, sent)).toBe(true);
  const secondsAtUsualLoss = ((shown / 2 / 0.7) * FRAME_MS.usual) / 1000;
  const share = secondsAtUsualLoss / estimateSeconds(sent.length, 'usual');
  expect(Math.abs(share - 1)).toBeLessThan(0.15);
});

test('a frame opens as docs/protocols.md says, with the receiver’s private key', async () => {
  const ecdh = createECDH('prime256v1');
  const ours = ecdh.generateKeys();
  const invitation = readInvitationText(`TUMBLER-RECEIVE 1 ${encodeBase32(Buffer.of(...ours, 1))}`);
  const text = await (await createSender(invitation, Uint8Array.of(7, 8, 9))).nextFrame();
  const frame = Buffer.from(decodeBase32(text.replace('TUMBLER-SEND 1 ', '')));
  const theirs = frame.subarray(4, 69);
  const derive = (secret, salt, info, length) =>
    Buffer.from(hkdfSync('sha256', secret, salt, `tumbler transfer 1 ${info}`, length));
  expect(frame.subarray(0, 4)).toEqual(derive(ours, '', 'tag', 4));
  const salt = Buffer.concat([ours, theirs]);
  const key = derive(ecdh.computeSecret(theirs), salt, 'scanned accounts', 32);
  const cipher = createDecipheriv('aes-256-gcm', key, frame.subarray(69, 81));
  cipher.setAAD(Buffer.from('tumbler/transfer/1/frame')).setAuthTag(frame.subarray(-16));
  const content = Buffer.concat([cipher.update(frame.subarray(81, -16)), cipher.final()]);
  expect([...content]).toEqual([0, 0, 0, 3, 0, 0, 0, 0, 7, 8, 9, ...Array(413).fill(0)]);
  expect(encode(text, { ecc: 'L' }).version).toBe(16);
});

test('an invitation whose key is not on the curve is refused', async () => {
  const invitation = readInvitationText((await Receiver.create('copy')).invitationText);
  invitation.bytes[40] ^= 1;
  await fails(createSender(invitation, MESSAGE.slice()), 'not_an_invitation');
});

test('a typed code works in any case and spacing, and a typo is caught', async () => {
  const receiver = await Receiver.create('copy');
  const code = await receiver.typedCode();
  expect(await receiver.typedCode()).toBe(code);
  const invitation = await readTypedCode(code.toLowerCase().replaceAll(' ', '-').replace('0', 'o'));
  expect(invitation.purpose).toBe('copy');
  const sender = await createSender(invitation, MESSAGE.slice());
  expect((await stream(sender, receiver)).message).toEqual(MESSAGE);

  const fixed = await typedCode({
    purpose: 'accounts',
    way: 'typed',
    bytes: seededBytes('code', 16),
  });
  const plain = fixed.replaceAll(' ', '');
  await fails(readTypedCode(plain.slice(1)), 'code_length');
  for (const [at, character] of [...plain].entries())
    for (const typo of [character === 'X' ? 'Y' : 'X', '€'])
      await fails(readTypedCode(plain.slice(0, at) + typo + plain.slice(at + 1)), 'code_mistyped');
});

test('wiping ends both sides', async () => {
  const receiver = await Receiver.create('accounts');
  const message = MESSAGE.slice();
  const sender = await createSender(readInvitationText(receiver.invitationText), message);
  const frame = await sender.nextFrame();
  const late = sender.nextFrame();
  sender.wipe();
  receiver.wipe();
  await expect(late).rejects.toThrow('ended');
  expect(message.some(Boolean)).toBe(false);
  expect(await receiver.take(frame)).toBeUndefined();
});

test('the ordinary scanner explains both codes, and takes neither', async () => {
  const { sender, receiver } = await pair(MESSAGE);
  await expect(readScanned(receiver.invitationText)).rejects.toThrow('Add a device');
  await expect(readScanned(await sender.nextFrame())).rejects.toThrow('Receive on this device');
});
