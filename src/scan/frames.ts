import { scanErrors } from './errors.ts';

const FRAME_TIMEOUT_MS = 8000;
const POLL_MS = 50;

/** Waits for the video's next frame. Rejects when none comes, or with `signal`. */
export function nextFrame(video: HTMLVideoElement, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const startTime = video.currentTime;
    const settle = (error?: unknown): void => {
      clearTimeout(timeout);
      clearInterval(poll);
      if (callback !== undefined) video.cancelVideoFrameCallback(callback);
      signal.removeEventListener('abort', onAbort);
      if (error) reject(error);
      else resolve();
    };
    const onAbort = (): void => settle(signal.reason);
    const timeout = setTimeout(() => settle(scanErrors.camera_silent()), FRAME_TIMEOUT_MS);
    const callback: number | undefined = video.requestVideoFrameCallback?.(() => settle());
    // Some browsers lack that callback, and others withhold it from a video scrolled out of view.
    const poll = setInterval(
      () => video.videoWidth > 0 && video.currentTime !== startTime && settle(),
      callback === undefined ? POLL_MS : 10 * POLL_MS,
    );
    signal.addEventListener('abort', onAbort);
  });
}
