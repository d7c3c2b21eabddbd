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

const FIRST_SCREENS = /[\\/]ui[\\/]app[\\/]screens\.tsx$/;
const TO_THE_CODES = /[\\/](opening|sync-loop|rehearsal|codes-screen)\.tsx?$/;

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
        // One piece up to the passkey's prompt, one for the first screens, and one from there to the
        // codes: each further chunk costs a request, and compresses worse.
        codeSplitting: {
          groups: [
            { name: 'index', tags: ['$initial'], priority: 2 },
            { name: 'screens', test: FIRST_SCREENS, priority: 1 },
            { name: 'codes-screen', test: TO_THE_CODES },
          ],
        },
      },
    },
    assetsInlineLimit: 0,
    modulePreload: {
      polyfill: false,
      // Safari keeps a failed preload through a reload, so Repair could not bring the screens back.
      // https://bugs.webkit.org/show_bug.cgi?id=270357
      resolveDependencies: (_, scripts) =>
        scripts.filter((file) => !file.startsWith('assets/screens-')),
    },
  },
});
