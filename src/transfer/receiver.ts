import { type Bytes, encodeHex } from '../crypto/bytes.ts';
import { randomBytes } from '../crypto/random.ts';
import { transferErrors } from './errors.ts';
import { FountainDecoder } from './fountain.ts';
import { MAX_MESSAGE_BYTES, openContent, readFrameText } from './frame.ts';
import {
  type Invitation,
  invitationText,
  type Purpose,
  TYPED_SECRET_BYTES,
  typedCode,
} from './invitation.ts';
import { frameKey, newOneTimeKeys, type OneTimeKeys, sessionTag } from './keys.ts';

/** Anyone who sees the invitation can send, and a sender may start again. None may block another. */
const MOST_SENDERS = 4;

interface Stream {
  readonly key: CryptoKey;
  readonly decoder: FountainDecoder;
}

interface Arrival {
  /** Of the sender whose frame this was, from 0 to 1. */
  readonly progress: number;
  /** Once it is whole. It may be anyone's. */
  readonly message?: Bytes;
}

/** One invitation, and the frames that have come for it. */
export class Receiver {
  /** For a QR code. It holds nothing secret. */
  readonly invitationText: string;
  readonly #purpose: Purpose;
  /** By session tag. */
  readonly #invitations = new Map<string, Invitation>();
  /** By session tag and sender's key. */
  readonly #streams = new Map<string, Stream>();
  #keys: OneTimeKeys | undefined;
  #typed: Invitation | undefined;

  private constructor(keys: OneTimeKeys, invitation: Invitation) {
    this.#keys = keys;
    this.#purpose = invitation.purpose;
    this.invitationText = invitationText(invitation);
  }

  static async create(purpose: Purpose): Promise<Receiver> {
    const keys = await newOneTimeKeys();
    const invitation = { purpose, way: 'scanned', bytes: keys.publicKey } as const;
    const receiver = new Receiver(keys, invitation);
    await receiver.#expect(invitation);
    return receiver;
  }

  /** For a sender without a camera. It is a secret, and so is made only when asked for. */
  async typedCode(): Promise<string> {
    this.#typed ??= {
      purpose: this.#purpose,
      way: 'typed',
      bytes: randomBytes(TYPED_SECRET_BYTES),
    };
    const invitation = this.#typed;
    await this.#expect(invitation);
    return typedCode(invitation);
  }

  /**
   * Takes what the camera read, one call at a time. A damaged frame gives `undefined`, and a text that
   * the user should hear about throws. Neither changes anything.
   */
  async take(text: string): Promise<Arrival | undefined> {
    const keys = this.#keys;
    if (!keys) return undefined;
    const frame = readFrameText(text);
    if (!frame) throw transferErrors.not_a_frame();
    const invitation = this.#invitations.get(encodeHex(frame.tag));
    if (!invitation) throw transferErrors.other_receiver();

    const id = encodeHex(frame.tag) + encodeHex(frame.senderKey);
    const known = this.#streams.get(id);
    const key =
      known?.key ?? (await frameKey(invitation, keys, frame.senderKey).catch(() => undefined));
    const content = key && (await openContent(key, frame.sealed));
    if (!key || !content || content.length === 0 || !this.#keys) return undefined;
    if (content.length > MAX_MESSAGE_BYTES) throw transferErrors.too_large();
    const { decoder } = known ?? this.#admit(id, key, content.length);
    if (decoder.length !== content.length) return undefined;

    await decoder.add(content.number, content.mix);
    const arrival = { progress: decoder.progress, message: decoder.message() };
    if (arrival.message) this.#drop(id);
    return arrival;
  }

  wipe(): void {
    this.#keys = undefined;
    this.#typed?.bytes.fill(0);
    this.#typed = undefined;
    this.#invitations.clear();
    for (const id of this.#streams.keys()) this.#drop(id);
  }

  async #expect(invitation: Invitation): Promise<void> {
    this.#invitations.set(encodeHex(await sessionTag(invitation)), invitation);
  }

  #admit(id: string, key: CryptoKey, length: number): Stream {
    // By frames and not by share, or a few tiny messages would push out a large one under way.
    const weight = ({ decoder }: Stream): number => decoder.progress * decoder.length;
    const [least] = [...this.#streams].sort(([, a], [, b]) => weight(a) - weight(b));
    if (least && this.#streams.size >= MOST_SENDERS) this.#drop(least[0]);
    const stream = { key, decoder: new FountainDecoder(length) };
    this.#streams.set(id, stream);
    return stream;
  }

  #drop(id: string): void {
    this.#streams.get(id)?.decoder.wipe();
    this.#streams.delete(id);
  }
}
