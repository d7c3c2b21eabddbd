// Runs in every measured page before its own scripts, and takes the times there.
import type { Launch } from './launches.ts';

/** Resolves once the browser has drawn the next frame. */
const afterPaint = (): Promise<number> =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => resolve(performance.now());
      port2.postMessage(undefined);
    }),
  );

/** When the page first showed something that matches `selector`. */
const whenPainted = (selector: string): Promise<number> =>
  new Promise((resolve) => {
    const check = (): void => {
      if (!document.querySelector(selector)) return;
      changes.disconnect();
      resolve(afterPaint());
    };
    const changes = new MutationObserver(check);
    changes.observe(document, { childList: true, subtree: true, attributeFilter: ['class'] });
    check();
  });

const nextEvent = (type: string): Promise<Event> =>
  new Promise((resolve) => addEventListener(type, resolve, { once: true, capture: true }));

const PASSPHRASE_FIELD = 'input[type=password]';

/** As a password manager does. */
function fillAndSubmit(passphrase: string): void {
  const field = document.querySelector(PASSPHRASE_FIELD) as HTMLInputElement;
  field.value = passphrase;
  field.dispatchEvent(new Event('input', { bubbles: true }));
  field.form?.requestSubmit();
}

/** Keeps the passkey's answer back as a finger would, and resolves to when it was asked for. */
const holdPrompt = (holdMs: number): Promise<number> =>
  new Promise((resolve) => {
    const get = navigator.credentials.get.bind(navigator.credentials);
    navigator.credentials.get = async (options): Promise<Credential | null> => {
      resolve(performance.now());
      const held = new Promise((release) => setTimeout(release, holdMs));
      return (await Promise.all([get(options), held]))[0];
    };
  });

const probes = {
  whenPainted,
  /** What the last `timeLaunch`, `timeClick` or `timeKey` measured. */
  reading: Promise.resolve(Number.NaN),
  /** When the last launch asked for the passkey. */
  prompted: Promise.resolve(Number.NaN),
  timeLaunch({ selector, passphrase, promptMs }: Launch): void {
    probes.reading = whenPainted(selector);
    if (promptMs && navigator.credentials) probes.prompted = holdPrompt(promptMs);
    if (passphrase) whenPainted(PASSPHRASE_FIELD).then(() => fillAndSubmit(passphrase));
  },
  timeClick(selector: string): void {
    probes.reading = nextEvent('click').then(
      async ({ timeStamp }) => (await whenPainted(selector)) - timeStamp,
    );
  },
  timeKey(selector: string): void {
    probes.reading = Promise.all([nextEvent('keydown'), nextEvent('input')]).then(
      async ([{ timeStamp }]) => {
        // React has not seen the event yet.
        await new Promise((resolve) => addEventListener('input', resolve, { once: true }));
        return (await whenPainted(selector)) - timeStamp;
      },
    );
  },
  /** Returns what gives the durations of the tasks over 50 ms since. */
  watchLongTasks(): () => number[] {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    return () => durations;
  },
  /** Unix milliseconds of each React commit, and of each timer that fired. */
  commits: [] as number[],
  ticks: [] as number[],
  countTimers(): void {
    for (const name of ['setTimeout', 'setInterval'] as const) {
      const schedule = window[name].bind(window);
      const counted = (run: (...args: unknown[]) => void, ms: number, ...args: unknown[]): number =>
        schedule(() => {
          probes.ticks.push(Date.now());
          run(...args);
        }, ms);
      Object.assign(window, { [name]: counted });
    }
  },
  /** A driven browser has no way to hide a page, so it is only told that it is. */
  pretendHidden(): void {
    Object.defineProperties(document, {
      hidden: { value: true },
      visibilityState: { value: 'hidden' },
    });
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  },
};

declare global {
  interface Window {
    probes: typeof probes;
  }
}

Object.assign(window, {
  probes,
  // React reports to this hook in production builds too.
  __REACT_DEVTOOLS_GLOBAL_HOOK__: {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => probes.commits.push(Date.now()),
  },
});
