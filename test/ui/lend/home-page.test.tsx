import { renderHook } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { delivery } from '../../../src/pwa/install.ts';
import { useHomePage } from '../../../src/ui/shared/use-home-page.ts';

vi.mock('../../../src/ui/shared/use-site-status.ts', () => ({
  useSiteStatus: () => ({ site: { address: 'https://example.org/codes/storage/' } }),
}));
afterEach(() => {
  delivery.isPackaged = false;
});

test('an extension names its site’s page, and not the storage', () => {
  delivery.isPackaged = true;
  expect(renderHook(useHomePage).result.current).toEqual({
    address: 'https://example.org/codes/',
    opensOnlyHere: false,
  });
});
