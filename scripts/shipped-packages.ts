import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const PAGE = 'docs/dependencies.md';

/** The packages whose code reaches users: those in the first column of that page's table. */
export function shippedPackages(): string[] {
  const cells = readFileSync(PAGE, 'utf8').match(/^\|[^|]+/gm) ?? [];
  return cells.flatMap((cell) => cell.match(/(?<=`)[@\w][^`]*(?=`)/g) ?? []);
}

/** Stops a build that would ship a package with no stated reason, and so with no licence notice. */
export const packageGuard = (): Plugin => ({
  name: 'tumbler-package-guard',
  generateBundle(_, bundle) {
    const known = shippedPackages();
    const modules = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : [],
    );
    const used = modules.flatMap(
      (id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? [],
    );
    const unknown = new Set(used.filter((name) => !known.includes(name)));
    if (unknown.size > 0)
      this.error(`Say in ${PAGE} why the app needs ${[...unknown].join(', ')}.`);
  },
});
