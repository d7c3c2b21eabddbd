import { SECURITY_HEADERS } from '../../src/pwa/security-headers.ts';

const HEADERS = Object.entries(SECURITY_HEADERS);

const lines = (format: (name: string, value: string) => string): string =>
  HEADERS.map(([name, value]) => `${format(name, value)}\n`).join('');

/** Netlify and Cloudflare Pages read this from the site's own folder. */
export const HEADERS_FILE = {
  name: '_headers',
  text: `/*\n${lines((name, value) => `  ${name}: ${value}`)}`,
};

const vercel = {
  headers: [{ source: '/(.*)', headers: HEADERS.map(([key, value]) => ({ key, value })) }],
};

/** The security headers as other hosts want them, by file name. */
export const HOST_SETTINGS: Readonly<Record<string, string>> = {
  'apache.conf': lines((name, value) => `Header always set ${name} "${value}"`),
  Caddyfile: `header {\n${lines((name, value) => `\t${name} "${value}"`)}}\n`,
  'nginx.conf': lines((name, value) => `add_header ${name} "${value}" always;`),
  'vercel.json': `${JSON.stringify(vercel, undefined, 2)}\n`,
};
