import { afterEach, expect, test, vi } from 'vitest';
import { watchForUpdates } from '../../src/pwa/updates.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

test('a missing chunk reloads the page once, and only when that costs nothing', () => {
  const page = new EventTarget();
  const stored = new Map();
  const reload = vi.fn();
  const canReload = vi.fn(() => false);
  vi.stubEnv('PROD', true);
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('location', { reload });
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('sessionStorage', {
    getItem: stored.get.bind(stored),
    setItem: stored.set.bind(stored),
  });
  watchForUpdates({ onUpdateReady() {}, canReload });
  const loseChunk = () => page.dispatchEvent(new Event('vite:preloadError'));

  loseChunk();
  expect(reload).not.toHaveBeenCalled();
  canReload.mockReturnValue(true);
  loseChunk();
  loseChunk();
  expect(reload).toHaveBeenCalledOnce();
});
