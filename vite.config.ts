import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { aboutPlugin } from './scripts/plugins/about.ts';
import { brandMarksPlugin } from './scripts/plugins/brand-marks.ts';
import { guidePlugin } from './scripts/plugins/guide.ts';
import { policyPlugin } from './scripts/plugins/policy.ts';
import { pwaPlugins } from './scripts/plugins/pwa.ts';
import { readerPlugin } from './scripts/plugins/reader.ts';
import { sharedCodesPlugin } from './scripts/plugins/shared-codes.ts';
import { sideEffects } from './scripts/plugins/side-effects.ts';
import { packageGuard } from './scripts/support/shipped-packages.ts';
import { chunkFileNames, SITE_FOLDER } from './scripts/support/site-folder.ts';

const rolldownOptions = { output: { chunkFileNames } };

const TO_THE_CODES = /[\\/](passkey-unlock|opening|sync-loop|codes-screen)\.tsx?$/;

export default defineConfig({
  // Relative addresses let the same build work under any sub-path.
  base: './',
  plugins: [
    sideEffects,
    react(),
    policyPlugin,
    aboutPlugin,
    brandMarksPlugin,
    readerPlugin,
    sharedCodesPlugin,
    guidePlugin,
    packageGuard(),
    pwaPlugins(),
  ],
  worker: { format: 'es', plugins: () => [packageGuard()], rolldownOptions },
  build: {
    outDir: SITE_FOLDER,
    emptyOutDir: true,
    rolldownOptions: {
      output: {
        ...rolldownOptions.output,
        // The first screen in one piece, and the way from there to the codes in a second: each
        // further chunk costs a request, and compresses worse.
        codeSplitting: {
          groups: [
            { name: 'index', tags: ['$initial'], priority: 1 },
            { name: 'codes-screen', test: TO_THE_CODES },
          ],
        },
      },
    },
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
});
