import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { pwaPlugins } from './scripts/pwa-plugins.ts';
import { SITE_FOLDER } from './scripts/site-folder.ts';

// `sideEffects: false` in package.json speaks for the library. Applied to the app, it would drop
// the modules that are imported only for their effect.
const keepAppEffects: Plugin = {
  name: 'tumbler-app-effects',
  transform: {
    filter: { id: /\/src\/(pwa|ui)\// },
    handler: (code) => ({ code, map: null, moduleSideEffects: true }),
  },
};

export default defineConfig({
  // Relative addresses let the same build work under any sub-path.
  base: './',
  plugins: [keepAppEffects, react(), pwaPlugins()],
  worker: { format: 'es' },
  build: { outDir: SITE_FOLDER, emptyOutDir: true, assetsInlineLimit: 0 },
});
