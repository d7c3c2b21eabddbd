import type { Plugin } from 'vite';
import { PAGE_POLICY, SECURITY_HEADERS } from '../../src/pwa/security-headers.ts';
import { HEADERS_FILE } from '../support/host-settings.ts';

const TAGS = [
  `<meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`,
  `<meta name="referrer" content="${SECURITY_HEADERS['Referrer-Policy']}" />`,
];

/** Puts the policy in the page, for hosts that send no headers. The dev server needs inline scripts. */
export const policyPlugin: Plugin = {
  name: 'tumbler-policy',
  apply: 'build',
  // A policy covers only what follows it, and the character set has to come earlier still.
  transformIndexHtml: (html) =>
    html.replace(/<meta charset[^>]*>/, (charset) => [charset, ...TAGS].join('\n    ')),
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: HEADERS_FILE.name, source: HEADERS_FILE.text });
  },
};
