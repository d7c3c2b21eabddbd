import type { FrameReading } from './qr-reader.ts';

const FIRST_PATIENCE_MS = 3_000;
/** A shaking hand blurs the corners for less than this. */
const LOST_MS = 1_000;
/** Longer, since someone who follows the advice is moving the camera. */
const LOST_WHILE_STUCK_MS = 3_000;

/** Follows a camera's frames, to tell when a code has been in view for a while and is not read. */
export class UnreadCode {
  #seen: { first: number; last: number } | undefined;
  #isStuck = false;
  #patienceMs = FIRST_PATIENCE_MS;

  /** Takes each frame's reading with its time in milliseconds, and says whether advice is due. */
  isStuckAfter({ texts, hasCorners }: FrameReading, now: number): boolean {
    const lostMs = this.#isStuck ? LOST_WHILE_STUCK_MS : LOST_MS;
    const isLost = hasCorners === false && now - (this.#seen?.last ?? now) > lostMs;
    if (texts.length > 0 || isLost) {
      // Or the advice would keep blinking over a moving code that is read only now and then.
      if (this.#isStuck) this.#patienceMs *= 2;
      this.#seen = undefined;
      this.#isStuck = false;
    } else if (hasCorners) {
      this.#seen = { first: this.#seen?.first ?? now, last: now };
      this.#isStuck = now - this.#seen.first >= this.#patienceMs;
    }
    return this.#isStuck;
  }
}
