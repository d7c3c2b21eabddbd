import { timeStep } from '../totp.ts';
import type { Contents } from './state.ts';

/** In seconds. */
const RESET_LIFETIME = 3_600;

export interface Timed {
  /** Unix seconds; now by default. */
  time?: number;
}

/** Throws for milliseconds passed by mistake, which would otherwise be stored. */
export function timeOf({ time = Date.now() / 1000 }: Timed): number {
  timeStep(time, 1);
  return time;
}

const resetStart = ({ reset, pendingSecret }: Contents): number | undefined =>
  reset?.secret === pendingSecret ? reset?.since : undefined;

/** The secret that awaits its first code, unless it is a reset's and too old. */
export function pendingSecretAt(contents: Contents, time: number): string | undefined {
  const hasExpired = time >= (resetStart(contents) ?? time) + RESET_LIFETIME;
  return hasExpired ? undefined : contents.pendingSecret;
}

/** Forgets an expired reset, and dates from now one that has no date or one in the future. */
export function withResetDated(contents: Contents, time: number): Contents {
  const secret = pendingSecretAt(contents, time);
  const since = Math.min(resetStart(contents) ?? time, time);
  const reset = secret && contents.active ? { secret, since } : undefined;
  return { ...contents, pendingSecret: secret, reset };
}
