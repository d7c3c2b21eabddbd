import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Marked } from 'marked';
import type { Plugin } from 'vite';
import { PAGE_POLICY } from '../../src/pwa/security-headers.ts';

/** The pages of `docs/` that are for users. The first is where Help leads. */
const PAGES = [
  'guide',
  'safety',
  'transfer',
  'sync',
  'extension',
  'sharing',
  'formats',
  'exporting',
  'reader',
  'rules',
  'security',
];
export const GUIDE_PICTURES = 'guide/pictures';

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ tokens, href }) {
      const [, name = '', anchor = ''] = /^(?:([\w-]+)\.md)?(#.*)?$/.exec(href) ?? [];
      const address = PAGES.includes(name)
        ? `${name}.html${anchor}`
        : /^(?:https:|#)/.test(href) && href;
      const text = this.parser.parseInline(tokens);
      // The developers' pages do not ship.
      return address ? `<a href="${address}">${text}</a>` : text;
    },
  },
});

const pageOf = (title: string, body: string, appPage: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Tumbler</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="guide.css">
<nav><a href="../${appPage}">Tumbler</a> <a href="guide.html">User guide</a></nav>
<main>${body.replaceAll('<table>', '<table tabindex="0">')}</main>
</html>
`;

/** Adds the users' pages of `docs/`, to be read offline. `appPage` is for an app that is not a site's index. */
export const guideFor = (appPage: string): Plugin => ({
  name: 'tumbler-guide',
  apply: 'build',
  generateBundle() {
    const emit = (fileName: string, source: string | Buffer): unknown =>
      this.emitFile({ type: 'asset', fileName, source });
    const pages: Record<string, string> = {};
    for (const name of PAGES) {
      const text = readFileSync(`docs/${name}.md`, 'utf8').replaceAll('\r\n', '\n');
      const body = markdown
        .parse(text, { async: false })
        .replace(/<img src="([^"]+)"/g, (_, path) => {
          emit(`${GUIDE_PICTURES}/${basename(path)}`, readFileSync(join('docs', path)));
          return `<img loading="lazy" src="pictures/${basename(path)}"`;
        });
      pages[name] = pageOf(/^# (.*)/.exec(text)?.[1] ?? name, body, appPage);
      emit(`guide/${name}.html`, pages[name]);
    }
    // For src/pwa/guide-pages.ts.
    if (!appPage) emit('guide/pages.json', JSON.stringify(pages));
  },
});

export const guidePlugin: Plugin = guideFor('');
