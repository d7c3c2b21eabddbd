import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { nextFrame } from '../../src/scan/frames.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const stillVideo = () => ({ currentTime: 0, videoWidth: 640 });

test('a camera that sends nothing is reported', async () => {
  const waiting = nextFrame(stillVideo(), new AbortController().signal);
  await Promise.all([expect(waiting).rejects.toThrow('isn’t showing'), vi.runAllTimersAsync()]);
});

test('a browser without frame callbacks still notices a frame', async () => {
  const video = stillVideo();
  const waiting = nextFrame(video, new AbortController().signal);
  video.currentTime = 0.04;
  await Promise.all([expect(waiting).resolves.toBeUndefined(), vi.runAllTimersAsync()]);
});

test('stopping leaves no timer behind', async () => {
  const scanning = new AbortController();
  const waiting = nextFrame(stillVideo(), scanning.signal);
  scanning.abort();
  await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
  expect(vi.getTimerCount()).toBe(0);
});
