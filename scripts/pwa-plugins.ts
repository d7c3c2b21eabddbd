import type { HtmlTagDescriptor, Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { LANGUAGES } from '../src/i18n/app-catalog.ts';
import { type Message, resolveMessage } from '../src/i18n/message.ts';
import { shellTexts } from '../src/pwa/texts.ts';

const description = resolveMessage(shellTexts.description());

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Without a script, nothing can choose a language, so all are shown. */
function inEveryLanguage(message: Message): string {
  return LANGUAGES.map(
    (language) => `<p lang="${language}">${escapeText(resolveMessage(message, language))}</p>`,
  ).join('');
}

const SHELL_TAGS: HtmlTagDescriptor[] = [
  { tag: 'meta', attrs: { name: 'description', content: description }, injectTo: 'head' },
  { tag: 'script', attrs: { src: './start-check.js', defer: true }, injectTo: 'head' },
];

/** Gives the page something to say when the app cannot run. */
function shellPlugin(): Plugin {
  const notices = [
    `<noscript>${inEveryLanguage(shellTexts.needsJavaScript())}</noscript>`,
    `<div id="start-failure" role="alert" hidden>${inEveryLanguage(shellTexts.couldNotStart())}</div>`,
  ].join('');
  return {
    name: 'tumbler-shell',
    transformIndexHtml: (html) => ({
      html: html.replace('<div id="root">', (root) => root + notices),
      tags: SHELL_TAGS,
    }),
  };
}

/** The page's shell, the web app manifest and the service worker. */
export function pwaPlugins(): Plugin[] {
  return [
    shellPlugin(),
    ...VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/pwa',
      filename: 'service-worker.ts',
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: {
        // One classic script: not every browser runs module service workers.
        rollupFormat: 'iife',
        globPatterns: ['**/*'],
        // The plugin lists the manifest itself.
        globIgnores: ['manifest.webmanifest'],
        maximumFileSizeToCacheInBytes: 16 * 1024 * 1024,
      },
      // No `id`: it would resolve against the origin, and so confuse copies under two sub-paths.
      manifest: {
        name: 'Tumbler',
        short_name: 'Tumbler',
        description,
        start_url: './',
        scope: './',
        display: 'standalone',
        theme_color: '#f4f6f6',
        background_color: '#f4f6f6',
        categories: ['security', 'utilities'],
        icons: [
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
    }),
  ];
}
