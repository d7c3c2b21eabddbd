import { defineConfig } from '@playwright/test';
import base from './playwright.config.ts';

/** The tests that need Debian's other browsers and its servers; `.ci/run` installs them. */
export default defineConfig({ ...base, testMatch: '**/*.interop.ts' });
