import type { HtmlTagDescriptor, Plugin } from 'vite';
import { type ManifestOptions, VitePWA } from 'vite-plugin-pwa';
import { LANGUAGES } from '../src/i18n/app-catalog.ts';
import { type Message, resolveMessage } from '../src/i18n/message.ts';
import { SHARE_TARGET } from '../src/pwa/share.ts';
import { shellTexts } from '../src/pwa/texts.ts';
import { shortcutTexts } from '../src/ui/arrivals/texts.ts';
import { HEADERS_FILE } from './host-settings.ts';
import { packageGuard } from './shipped-packages.ts';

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

const ICON = { src: 'icon-192.png', sizes: '192x192', type: 'image/png' };

/** How the system starts the installed app. src/ui/arrivals/receive.ts reads these addresses. */
const WAYS_IN: Partial<ManifestOptions> = {
  shortcuts: (['scan', 'search'] as const).map((name) => ({
    name: resolveMessage(shortcutTexts[name]()),
    name_localized: Object.fromEntries(
      LANGUAGES.map((language) => [language, resolveMessage(shortcutTexts[name](), language)]),
    ),
    url: `./?open=${name}`,
    icons: [ICON],
  })),
  share_target: {
    action: `./${SHARE_TARGET.path}`,
    // GET would put a shared secret in the address.
    method: 'POST',
    enctype: 'multipart/form-data',
    params: {
      text: SHARE_TARGET.fields.text,
      url: SHARE_TARGET.fields.url,
      // Exports with an extension of their own, such as .2fas, are shared as plain bytes.
      files: [
        {
          name: SHARE_TARGET.fields.files,
          accept: [
            'image/*',
            'text/*',
            'application/json',
            'application/xml',
            'application/zip',
            'application/octet-stream',
          ],
        },
      ],
    },
  },
  file_handlers: [{ action: './?open=file', accept: { 'application/json': ['.json'] } }],
};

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
        // The plugin lists the manifest itself, only the offer to install shows screenshots, and
        // hosts that read the headers file do not serve it.
        globIgnores: ['manifest.webmanifest', 'screenshots/**', HEADERS_FILE.name],
        buildPlugins: { vite: [packageGuard()] },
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
          ICON,
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
        screenshots: [
          { src: 'screenshots/phone.png', sizes: '540x1110', form_factor: 'narrow' as const },
          { src: 'screenshots/desktop.png', sizes: '1280x800', form_factor: 'wide' as const },
        ].map((screenshot) => ({ ...screenshot, type: 'image/png', label: description })),
        ...WAYS_IN,
      },
    }),
  ];
}
