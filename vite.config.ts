import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { pwaPlugins } from './scripts/pwa-plugins.ts';
import { sideEffects } from './scripts/side-effects.ts';
import { SITE_FOLDER } from './scripts/site-folder.ts';

export default defineConfig({
  // Relative addresses let the same build work under any sub-path.
  base: './',
  plugins: [sideEffects, react(), pwaPlugins()],
  worker: { format: 'es' },
  build: {
    outDir: SITE_FOLDER,
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
});
