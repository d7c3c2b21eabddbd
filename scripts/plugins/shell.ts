import { buildSync } from 'esbuild';
import type { HtmlTagDescriptor, Plugin, Rolldown } from 'vite';
import { inLanguage, readLocale } from '../../src/cli/locales.ts';
import { LANGUAGES, type Language } from '../../src/i18n/languages.ts';
import { type Message, resolveMessage } from '../../src/i18n/message.ts';
import { shellTexts } from '../../src/pwa/texts.ts';

export const NOT_FOUND_FILE = '404.html';
const START_CHECK = 'start-check.js';

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Without a script, nothing can choose a language, so several are there. */
const inEach = (message: Message, languages: readonly Language[]): string =>
  languages
    .map(
      (language) =>
        `<p lang="${language}" dir="auto">${escapeText(inLanguage(message, language))}</p>`,
    )
    .join('');

/** A fixed few, since the app's page must not grow with each language. */
const NOSCRIPT_LANGUAGES = ['en', 'fr', 'de', 'es'] as const;

export const withoutScript = `<noscript>${inEach(shellTexts.needsJavaScript(), NOSCRIPT_LANGUAGES)}</noscript>`;

/** In English. src/pwa/start-check.ts translates it, by the name in `data-text`. */
const element = (tag: string, name: keyof typeof shellTexts, attributes = ''): string =>
  `<${tag} data-text="${name}"${attributes}>${escapeText(resolveMessage(shellTexts[name]()))}</${tag}>`;

const button = (name: 'download' | 'repair'): string =>
  element('button', name, ` type="button" id="start-${name}"`);

/** src/pwa/start-check.ts shows these parts, and works their buttons. */
const NOTICES = [
  withoutScript,
  '<main id="start-failure" hidden>',
  `<div role="alert">${element('h1', 'couldNotStart')}${element('p', 'keepData')}</div>`,
  `<div id="start-vault" hidden>${element('p', 'rescue')}${button('download')}</div>`,
  element('p', 'repairLead'),
  button('repair'),
  `<div id="start-unrepaired" role="alert" hidden>${element('p', 'unrepaired')}</div>`,
  '</main>',
].join('');

const NOTICE_TRANSLATIONS = Object.fromEntries(
  LANGUAGES.map((language) => [language, readLocale(language).shellTexts ?? {}]),
);

/** Without this file, some hosts answer a missing script with the app's page and status 200. */
const NOT_FOUND = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Tumbler</title>
${inEach(shellTexts.notFound(), LANGUAGES)}
</html>
`;

function buildStartCheck(): string {
  const { outputFiles } = buildSync({
    entryPoints: ['src/pwa/start-check.ts'],
    bundle: true,
    minify: true,
    preserveSymlinks: true,
    target: 'es2017',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/**
 * Names the files that the first script goes on to load, so that src/pwa/repair.ts can check that the
 * host has them.
 */
function screenFiles(html: string, bundle: Rolldown.OutputBundle = {}): HtmlTagDescriptor[] {
  const screens = Object.values(bundle).find(({ name }) => name === 'screens');
  if (screens?.type !== 'chunk') throw new Error('The build has no chunk named “screens”.');
  const files = [
    screens.fileName,
    ...screens.imports,
    ...(screens.viteMetadata?.importedCss ?? []),
  ];
  return files
    .filter((file) => !html.includes(file))
    .map((file) => ({
      tag: 'meta',
      attrs: { name: 'start-file', content: `./${file}` },
      injectTo: 'head',
    }));
}

/** Gives the site something to say, and to do, when the app cannot run. */
export function shellPlugin(): Plugin {
  const content = resolveMessage(shellTexts.description());
  const tags: HtmlTagDescriptor[] = [
    { tag: 'meta', attrs: { name: 'description', content }, injectTo: 'head' },
    { tag: 'script', attrs: { src: `./${START_CHECK}`, defer: true }, injectTo: 'head' },
  ];
  return {
    name: 'tumbler-shell',
    apply: 'build',
    transformIndexHtml: (html, { bundle }) => ({
      html: html.replace('<div id="root">', (root) => root + NOTICES),
      tags: [...tags, ...screenFiles(html, bundle)],
    }),
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: START_CHECK, source: buildStartCheck() });
      this.emitFile({
        type: 'asset',
        fileName: 'start-check.json',
        source: JSON.stringify(NOTICE_TRANSLATIONS),
      });
      this.emitFile({ type: 'asset', fileName: NOT_FOUND_FILE, source: NOT_FOUND });
    },
  };
}
