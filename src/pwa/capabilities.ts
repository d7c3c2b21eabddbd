export type Capability =
  'secure-context' | 'webcrypto' | 'indexeddb' | 'web-locks' | 'worker' | 'dialog';

// An insecure page also hides WebCrypto and Web Locks, so that cause is named first.
const PROBES: [Capability, () => unknown][] = [
  ['secure-context', () => isSecureContext],
  ['webcrypto', () => crypto.subtle],
  ['indexeddb', () => indexedDB],
  ['web-locks', () => navigator.locks],
  ['worker', () => Worker],
  ['dialog', () => HTMLDialogElement.prototype.showModal],
];

function passes(probe: () => unknown): boolean {
  try {
    return Boolean(probe());
  } catch {
    // The global does not exist, or a privacy setting forbids reading it.
    return false;
  }
}

/** The first thing that Tumbler needs and this browser lacks. */
export function missingCapability(): Capability | undefined {
  return PROBES.find(([, probe]) => !passes(probe))?.[0];
}
