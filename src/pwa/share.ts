/** What the manifest, the service worker and the page agree on about a share. */
export const SHARE_TARGET = {
  path: 'share',
  fields: { text: 'text', url: 'url', files: 'files' },
  /** Names, in the page's address, the share to ask for. Random, and good for one use. */
  ticketParameter: 'share',
  collectMessage: 'COLLECT_SHARE',
} as const;

export interface Share {
  readonly text: string;
  readonly url: string;
  readonly files: File[];
}

export type ShareOutcome = Share | 'too_large' | 'lost';

const ANSWER_WITHIN_MS = 10_000;

/** Takes a share over from the service worker, which then forgets it. */
export function collectShare(ticket: string): Promise<ShareOutcome> {
  return new Promise((resolve) => {
    const worker = navigator.serviceWorker?.controller;
    if (!worker) return resolve('lost');
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }): void => resolve(data);
    setTimeout(() => resolve('lost'), ANSWER_WITHIN_MS);
    worker.postMessage({ type: SHARE_TARGET.collectMessage, ticket }, [port2]);
  });
}

interface LaunchQueue {
  setConsumer(consumer: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** Reports the files that the system opened the app with. Reading them can fail. */
export function watchLaunchedFiles(onFiles: (files: Promise<File[]>) => void): void {
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(({ files }) => {
    if (files.length > 0) onFiles(Promise.all(files.map((handle) => handle.getFile())));
  });
}
