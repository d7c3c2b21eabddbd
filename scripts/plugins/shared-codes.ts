import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, type Plugin, type Rolldown } from 'vite';
import { LOAN_PAGE } from '../../src/lending/link.ts';
import { packageGuard } from '../support/shipped-packages.ts';
import { chunkFileNames } from '../support/site-folder.ts';
import { policyPlugin } from './policy.ts';
import { withoutScript } from './shell.ts';

const FOLDER = 'src/shared-codes';

const noscriptPlugin: Plugin = {
  name: 'tumbler-noscript',
  transformIndexHtml: (html) => html.replace('<div id="root">', (root) => root + withoutScript),
};

/** Adds the page that shows lent codes. It is built apart, so that it loads none of the app's chunks. */
export const sharedCodesPlugin: Plugin = {
  name: 'tumbler-shared-codes',
  configureServer({ middlewares }) {
    middlewares.use(`/${LOAN_PAGE}`, (_, response) =>
      response.writeHead(302, { Location: `/${FOLDER}/${LOAN_PAGE}` }).end(),
    );
  },
  async generateBundle(_, bundle) {
    const { output } = (await build({
      configFile: false,
      logLevel: 'warn',
      root: FOLDER,
      base: './',
      publicDir: resolve('public'),
      plugins: [react(), policyPlugin, noscriptPlugin, packageGuard()],
      build: {
        write: false,
        modulePreload: { polyfill: false },
        rolldownOptions: { input: resolve(FOLDER, LOAN_PAGE), output: { chunkFileNames } },
      },
    })) as Rolldown.RolldownOutput;
    // The languages' files come out the same as the app's, and are stored once.
    for (const file of output.filter(({ fileName }) => !(fileName in bundle))) {
      const source = file.type === 'chunk' ? file.code : file.source;
      this.emitFile({ type: 'asset', fileName: file.fileName, source });
    }
  },
};
