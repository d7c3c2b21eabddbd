import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Plugin } from 'vite';
import type { SiteFile } from '../../src/pwa/stored-files.ts';
import { HEADERS_FILE } from '../support/host-settings.ts';
import { SITE_FOLDER } from '../support/site-folder.ts';

export const HASHES_FILE = 'SHA256SUMS.txt';

const sha256Of = (path: string): Buffer =>
  createHash('sha256')
    .update(readFileSync(join(SITE_FOLDER, path)))
    .digest();

/** The hash is the revision too, so that no file stored without this check is ever reused. */
export function withHash(url: string): SiteFile {
  const hash = sha256Of(url);
  return { url, revision: hash.toString('hex'), integrity: `sha256-${hash.toString('base64')}` };
}

/** Lists every file that a host serves, for `sha256sum --check`. It runs after the service worker's build. */
export const hashesPlugin: Plugin = {
  name: 'tumbler-hashes',
  apply: 'build',
  enforce: 'post',
  closeBundle: {
    order: 'post',
    sequential: true,
    handler(error) {
      if (error) return;
      const paths = readdirSync(SITE_FOLDER, { recursive: true, encoding: 'utf8' })
        .filter((path) => statSync(join(SITE_FOLDER, path)).isFile())
        .map((path) => path.replaceAll(sep, '/'))
        .filter((path) => path !== HEADERS_FILE.name && path !== HASHES_FILE)
        .sort();
      const hidden = paths.find((path) => /(^|\/)[_.]/.test(path));
      if (hidden)
        throw new Error(`Some hosts would not serve ${hidden}, because of how its name starts.`);
      const lines = paths.map((path) => `${sha256Of(path).toString('hex')}  ${path}\n`);
      writeFileSync(join(SITE_FOLDER, HASHES_FILE), lines.join(''));
    },
  },
};
