import { randomId } from '../crypto/random.ts';

/** A slower answer says too little about the time. */
const TIMEOUT_MS = 5_000;

/** The seconds to add to `now` to get our own host's time; `undefined` when it cannot be asked. */
export async function measureClockOffset(now: () => number): Promise<number | undefined> {
  if (!navigator.onLine) return undefined;
  const sentAt = now();
  // HEAD passes the service worker by, and a new address passes most caches by.
  const request = {
    method: 'HEAD',
    cache: 'no-store',
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  } as const;
  const response = await fetch(`./?clock=${randomId(8)}`, request).catch(() => undefined);
  const elapsed = now() - sentAt;
  const date = Date.parse(response?.headers.get('Date') ?? '');
  // Caches disagree on whether they refresh the date of a stored answer.
  const cached = Number(response?.headers.get('Age')) > 2;
  if (!response?.ok || Number.isNaN(date) || cached || elapsed < 0 || elapsed > TIMEOUT_MS)
    return undefined;
  // The header drops the fraction of its second.
  return Math.round((date + 500 - (sentAt + elapsed / 2)) / 1000);
}
