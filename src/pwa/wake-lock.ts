/** Keeps the screen on, where the browser allows. Returns what lets it sleep again. */
export function keepScreenOn(): () => void {
  let held: Promise<WakeLockSentinel | undefined> | undefined;
  const release = (): void => void held?.then((lock) => lock?.release()).catch(() => undefined);
  // The browser lets go whenever the page is hidden.
  function request(): void {
    if (document.hidden) return;
    release();
    // A refusal, as on a low battery, only means that the user has to touch the screen.
    held = navigator.wakeLock?.request('screen').catch(() => undefined);
  }
  document.addEventListener('visibilitychange', request);
  request();
  return () => {
    document.removeEventListener('visibilitychange', request);
    release();
  };
}
