import { defineConfig } from 'vitest/config';

// Key derivation is slow on purpose, and slower still on a busy computer.
const timeouts = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...timeouts,
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['test/ui/**'],
        },
      },
      {
        test: {
          ...timeouts,
          name: 'ui',
          include: ['test/ui/**/*.test.{ts,tsx}'],
          environment: 'happy-dom',
          setupFiles: ['test/support/testing-library-setup.ts'],
        },
      },
    ],
  },
});
