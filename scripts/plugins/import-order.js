// A Biome plugin. It holds the order of the folders that docs/architecture.md describes.
import { ast, defineRule, registerDiagnostic } from '@biomejs/runtime/plugin';

const FEATURES = 'list add edit export lend backup devices access history settings start'.split(
  ' ',
);

/** A folder imports from itself and from the rows above. Folders in one row do not know each other. */
const ROWS = [
  'src/i18n src/locales',
  'src/crypto',
  'src/otp',
  'src/account',
  'src/vault',
  'src/formats',
  'src/transfer src/lending',
  'src/sync',
  'src/core',
  'src/scan src/pwa',
  'src/ui/kit',
  'src/ui/shared',
  FEATURES.map((name) => `src/ui/${name}`).join(' '),
  'src/ui/app',
  'src/ui/main.tsx src/reader src/shared-codes src/extension src/server',
  'src/cli',
  'scripts',
  'test',
  'e2e',
  'bench',
].map((row) => row.split(' '));

/** What the order would allow, and yet must not be: the importer, what it imports, and why not. */
const BANS = [
  [
    /^src\/(?!ui\/|reader\/|shared-codes\/|extension\/)/,
    /^(react|react-dom|lucide-react)(\/|$)/,
    'Only ui/, reader/, shared-codes/ and extension/ know React.',
  ],
  [
    /^src\/ui\/kit\//,
    /^src\/(account|vault|formats|sync|transfer|lending)\//,
    'The kit knows no account.',
  ],
  [
    /^src\/(cli|server)\//,
    /^src\/(ui|reader|shared-codes|extension)\//,
    'The command runs only in Node.',
  ],
  [
    /^src\/reader\//,
    /^(idb|src\/(scan|pwa|sync|transfer|core(?!\/(store|problem|ticker|code-cache)\.ts))\/)/,
    'The reader neither stores nor connects: see docs/reader.md.',
  ],
  [
    /^src\/shared-codes\//,
    /^(idb|src\/(vault|sync|pwa(?!\/host-clock\.ts)|core(?!\/(store|ticker)\.ts))\/)/,
    'The page of shared codes has no vault.',
  ],
];

const folderOf = (path) => ROWS.flat().find((folder) => `${path}/`.startsWith(`${folder}/`));
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));

function resolve(file, specifier) {
  const parts = file.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

function objection(file, specifier) {
  const target = specifier.startsWith('.') ? resolve(file, specifier) : specifier;
  const ban = BANS.find(([importer, imported]) => importer.test(file) && imported.test(target));
  if (ban) return ban[2];
  const [from, to] = [folderOf(file), folderOf(target)];
  if (!from) return 'Give this folder its row in scripts/plugins/import-order.js.';
  const isAllowed = !to || to === from || rowOf(to) < rowOf(from);
  return isAllowed ? undefined : `${from} may not import from ${to}: see docs/architecture.md.`;
}

export const importOrder = defineRule({
  query: ast('JS_MODULE_SOURCE', 'JS_IMPORT_CALL_EXPRESSION', 'TS_IMPORT_TYPE'),
  run(node, { filePath }) {
    // Biome gives an absolute path. The project's own part starts at the last `src` or `scripts`.
    const file = /.*\/((?:src|scripts)\/.*)/.exec(filePath.replaceAll('\\', '/'))?.[1];
    const specifier = /'([^']+)'/.exec(node.text)?.[1];
    const message = file && specifier && objection(file, specifier);
    if (message) registerDiagnostic(node, 'error', message);
  },
});
