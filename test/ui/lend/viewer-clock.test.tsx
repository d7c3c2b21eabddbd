import { afterEach, expect, test, vi } from 'vitest';
import { measureClockOffset } from '../../../src/pwa/host-clock.ts';
import { clockState, ticker, watchHostClock } from '../../../src/shared-codes/clock.ts';

vi.mock('../../../src/pwa/host-clock.ts');
afterEach(() => void vi.useRealTimers());

test('once the time can’t be checked, the page goes by the device’s clock as it says', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_000_000 });
  vi.mocked(measureClockOffset).mockResolvedValueOnce(300).mockResolvedValueOnce(undefined);
  watchHostClock();
  await vi.waitUntil(() => clockState.get() === 'corrected', { interval: 1 });
  expect(ticker.seconds()).toBe(1_300);
  vi.setSystemTime(1_300_000);
  document.dispatchEvent(new Event('visibilitychange'));
  await vi.waitUntil(() => clockState.get() === 'unchecked', { interval: 1 });
  expect(ticker.seconds()).toBe(1_300);
});
