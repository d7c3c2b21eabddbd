import type { Plugin } from 'vite';
import { namespacesOf } from '../texts/parts.ts';

/** Cuts `locales/xx.json?first` down to the first screen's texts, and `?rest` to the app's others. */
export function localesPlugin(): Plugin {
  const { atOnce, all } = namespacesOf('src/ui/main.tsx');
  return {
    name: 'tumbler-locales',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/locales\/[\w-]+\.json\?(import&)?(first|rest)$/ },
      handler(json, id) {
        const isWanted = ([name]: [string, unknown]): boolean =>
          all.includes(name) && atOnce.includes(name) === id.endsWith('first');
        const part = Object.entries(JSON.parse(json)).filter(isWanted);
        return { code: `export default ${JSON.stringify(Object.fromEntries(part))};`, map: null };
      },
    },
  };
}
