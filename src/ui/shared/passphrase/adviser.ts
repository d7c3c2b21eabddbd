import type { Strength } from './strength.ts';

/** A download that has stalled must not keep anyone from making a vault. */
const PATIENCE_MS = 15_000;

/** Each answer is `undefined` when the worker cannot be had. The next question tries again. */
interface Adviser {
  rate(passphrase: string): Promise<Strength | undefined>;
  generate(): Promise<string | undefined>;
  /** Ends the worker, and with it every passphrase that it has seen. */
  stop(): void;
}

/** Rates and generates passphrases in a worker, which loads with the first question. */
export function createAdviser(): Adviser {
  let worker: Worker | undefined;
  const waiting: ((answer?: never) => void)[] = [];

  function stop(): void {
    worker?.terminate();
    worker = undefined;
    for (const settle of waiting.splice(0)) settle();
  }

  function ask<Answer>(question: string | null): Promise<Answer | undefined> {
    const timer = setTimeout(stop, PATIENCE_MS);
    return new Promise<Answer | undefined>((resolve) => {
      waiting.push(resolve);
      try {
        worker ??= new Worker(new URL('./adviser.worker.ts', import.meta.url), { type: 'module' });
        worker.onmessage = ({ data }): void => waiting.shift()?.(data as never);
        worker.onerror = stop;
        worker.postMessage(question);
      } catch {
        stop();
      }
    }).finally(() => clearTimeout(timer));
  }

  return { rate: ask, generate: () => ask(null), stop };
}
