import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { missingCapability } from '../../src/pwa/capabilities.ts';

function stub(globals: object) {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
}

beforeEach(() =>
  stub({
    isSecureContext: true,
    indexedDB: {},
    navigator: { locks: {} },
    Worker: class {},
    HTMLDialogElement: { prototype: { showModal() {} } },
  }),
);
afterEach(() => vi.unstubAllGlobals());

test.each([
  [undefined, {}],
  ['secure-context', { isSecureContext: false, crypto: {}, navigator: {} }],
  ['webcrypto', { crypto: {} }],
  ['indexeddb', { indexedDB: null }],
  ['web-locks', { navigator: {} }],
  ['worker', { Worker: undefined }],
  ['dialog', { HTMLDialogElement: undefined }],
])('reports %s', (missing, globals) => {
  stub(globals);
  expect(missingCapability()).toBe(missing);
});
