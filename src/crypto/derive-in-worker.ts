import type { Bytes } from './bytes.ts';
import { cryptoErrors } from './errors.ts';
import type { KdfRequest } from './kdf.ts';

let warmWorker: Worker | undefined;

const startWorker = (): Worker =>
  new Worker(new URL('./derive.worker.ts', import.meta.url), { type: 'module' });

/** Starts the next derivation's worker now, while the passphrase is still being typed. */
export function warmUpDerivation(): void {
  if (warmWorker) return;
  warmWorker = startWorker();
  warmWorker.onerror = (): void => {
    warmWorker = undefined;
  };
}

/** Derives in a worker that ends afterwards, which frees its memory and the password in it. */
export async function deriveInWorker(request: KdfRequest, signal?: AbortSignal): Promise<Bytes> {
  signal?.throwIfAborted();
  const worker = warmWorker ?? startWorker();
  warmWorker = undefined;
  try {
    return await new Promise<Bytes>((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
      worker.onerror = (): void => reject(cryptoErrors.derivation_failed());
      worker.onmessage = ({ data }: MessageEvent<Bytes | undefined>): void =>
        data ? resolve(data) : reject(cryptoErrors.derivation_failed());
      worker.postMessage(request);
    });
  } finally {
    worker.terminate();
  }
}
