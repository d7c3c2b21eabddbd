import type { Plugin } from 'vite';
import { PAGE_POLICY } from '../src/pwa/security-headers.ts';
import { HEADERS_FILE } from './host-settings.ts';

/** Puts the policy in the page, for hosts that send no headers. The dev server needs inline scripts. */
export const policyPlugin: Plugin = {
  name: 'tumbler-policy',
  apply: 'build',
  // A policy covers only what follows it, and the character set has to come earlier still.
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      (charset) =>
        `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`,
    ),
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: HEADERS_FILE.name, source: HEADERS_FILE.text });
  },
};
