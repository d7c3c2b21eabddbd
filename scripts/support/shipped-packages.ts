import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const PAGE = 'docs/dependencies.md';

/** The packages whose code reaches users: those in the first column of that page's table. */
export function shippedPackages(): string[] {
  const cells = readFileSync(PAGE, 'utf8').match(/^\|[^|]+/gm) ?? [];
  return cells.flatMap((cell) => cell.match(/(?<=`)[@\w][^`]*(?=`)/g) ?? []);
}

/** The packages that these files are from. Throws for one with no stated reason, and so no notice. */
export function packagesOf(files: readonly string[]): string[] {
  const names = files.flatMap(
    (file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [],
  );
  const used = [...new Set(names)].sort();
  const known = shippedPackages();
  const unknown = used.filter((name) => !known.includes(name));
  if (unknown.length > 0)
    throw new Error(`Say in ${PAGE} why Tumbler needs ${unknown.join(', ')}.`);
  return used;
}

export const packageGuard = (): Plugin => ({
  name: 'tumbler-package-guard',
  generateBundle(_, bundle) {
    packagesOf(
      Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])),
    );
  },
});
