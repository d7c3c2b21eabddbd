export const isInstalled = (): boolean =>
  matchMedia('(display-mode: standalone)').matches ||
  (navigator as { standalone?: boolean }).standalone === true;

/** An iPad presents itself as a Mac, but has a touch screen. */
export const isIos = (): boolean =>
  /iPhone|iPad|iPod/.test(navigator.userAgent) ||
  (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);

/** Reports the browser's own way to install the app, where it has one, and when that is gone. */
export function watchInstallOffer(onOffer: (install: (() => void) | undefined) => void): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    onOffer(() => {
      // An offer can be taken up only once.
      onOffer(undefined);
      (event as Event & { prompt(): Promise<unknown> }).prompt().catch(() => undefined);
    });
  });
  addEventListener('appinstalled', () => {
    onOffer(undefined);
    navigator.storage?.persist?.().catch(() => undefined);
  });
}
