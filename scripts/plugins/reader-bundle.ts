import { resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { minifySync } from 'vite';
import { readLocale } from '../../src/cli/locales.ts';
import type { LocaleFile } from '../../src/i18n/locale-file.ts';
import { packagesOf } from '../support/shipped-packages.ts';
import { type IsShown, partOf, TRANSLATED, textsOf } from '../texts/parts.ts';

const ENTRY = 'src/reader/main.tsx';
const TARGET = 'es2022';
/** The app's modules that store or fetch, and what the reader has in their place. */
const STAND_INS = /[\\/](unencrypted-setting|sheet-stack|use-brands)\.ts$/;
/** A shared module that comes to use one of these needs a stand-in. */
const FORBIDDEN =
  /\b(localStorage|sessionStorage|indexedDB|document\.cookie|pushState|replaceState|fetch\(|XMLHttpRequest|sendBeacon|RTCPeerConnection)/;

/** Texts in shared code that no screen of the reader shows. Eleven translations of each would weigh on it. */
const NEVER_SHOWN = [
  /^(link|limit)\./,
  // An account with such settings is only counted as unread.
  /^totp\.(?!hmac_failed|qr_too_long|invalid_label)/,
  /^backup\.(not_a_backup|newer|too_large|no_room|check_failed)$/,
  /^vault\.(short_passphrase|newer|erased|locked)$/,
  /^formTexts\.(issuer|name|suggestions|\w+Hint)$/,
];

const standIns: Plugin = {
  name: 'stand-ins',
  setup: (bundler) =>
    bundler.onResolve({ filter: STAND_INS }, ({ path }) => ({
      path: resolve('src/reader/stand-ins', `${STAND_INS.exec(path)?.[1]}.ts`),
    })),
};

export interface Bundle {
  script: string;
  style: string;
  /** Those whose code is in it. */
  packages: string[];
}

/** Vite's minifier takes a few more kilobytes off what esbuild leaves. */
function minifyAgain(script: string): string {
  const { code, errors } = minifySync('reader.js', script, { compress: { target: TARGET } });
  if (errors[0]) throw new Error(`The reader could not be minified: ${errors[0].message}`);
  return code.trim();
}

async function bundle(entry: string, define: BuildOptions['define'] = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outdir: 'unwritten',
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    // Chromium runs no module worker in a page that was opened from disk.
    format: 'iife',
    target: TARGET,
    // Escapes would triple the weight of a script other than Latin.
    charset: 'utf8',
    legalComments: 'none',
    // Else the output could depend on the real place of a linked node_modules.
    preserveSymlinks: true,
    loader: { '.wasm': 'base64' },
    define: { 'process.env.NODE_ENV': '"production"', ...define },
    plugins: [standIns],
  });
  const output = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text.trim() ?? '';
  const files = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  return { script: minifyAgain(output('.js')), style: output('.css'), packages: packagesOf(files) };
}

/** The reader's part of every language. */
export function readerLocales(): Record<string, LocaleFile> {
  const { all } = textsOf(ENTRY);
  const isShown: IsShown = (...text) =>
    all(...text) && !NEVER_SHOWN.some((keys) => keys.test(text.join('.')));
  return Object.fromEntries(
    TRANSLATED.map((language) => [language, partOf(readLocale(language), isShown)]),
  );
}

/** The reader's script, with its worker inside it, and its styles. */
export async function bundleReader(): Promise<Bundle> {
  const worker = await bundle('src/reader/derive.worker.ts');
  const page = await bundle(ENTRY, {
    TEXTS: JSON.stringify(readerLocales()),
    WORKER_SOURCE: JSON.stringify(worker.script),
  });
  const forbidden = FORBIDDEN.exec(page.script)?.[0];
  if (forbidden)
    throw new Error(`The reader must neither store nor connect, but uses ${forbidden}.`);
  return { ...page, packages: [...new Set([...page.packages, ...worker.packages])].sort() };
}
