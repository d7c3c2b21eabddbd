import { defineConfig } from '@playwright/test';
import base, { SLOW_SPECS } from './playwright.config.ts';

/** The slowest tests, and those that need the other browsers and servers which `.ci/run` installs. */
export default defineConfig({
  ...base,
  testMatch: ['**/*.interop.ts', SLOW_SPECS],
  testIgnore: [],
});
