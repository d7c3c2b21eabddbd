import { afterEach, expect, test, vi } from 'vitest';
import { measureClockOffset } from '../../../src/pwa/host-clock.ts';
import { clockState, ticker, watchHostClock } from '../../../src/shared-codes/clock.ts';

vi.mock('../../../src/pwa/host-clock.ts');
afterEach(() => void vi.useRealTimers());

test('a correction outlasts the network, but not a setting of the device’s clock', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'performance'], now: 1_000_000 });
  vi.mocked(measureClockOffset).mockResolvedValueOnce(300).mockResolvedValue(undefined);
  watchHostClock();
  await vi.waitUntil(() => clockState.get() === 'corrected', { interval: 1 });
  expect(ticker.seconds()).toBe(1_300);
  document.dispatchEvent(new Event('visibilitychange'));
  await vi.mocked(measureClockOffset).mock.results[1].value;
  expect([clockState.get(), ticker.seconds()]).toEqual(['corrected', 1_300]);
  vi.setSystemTime(1_300_000);
  document.dispatchEvent(new Event('visibilitychange'));
  await vi.waitUntil(() => clockState.get() === 'unchecked', { interval: 1 });
  expect(ticker.seconds()).toBe(1_300);
});
