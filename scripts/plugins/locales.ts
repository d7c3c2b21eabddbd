import type { Plugin } from 'vite';
import { type IsShown, partOf, textsOf } from '../texts/parts.ts';

/** Cuts `locales/xx.json?first` down to the first screen's texts, and `?rest` to the app's others. */
export function localesPlugin(): Plugin {
  const { atOnce, all } = textsOf('src/ui/main.tsx');
  return {
    name: 'tumbler-locales',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/locales\/[\w-]+\.json\?(import&)?(first|rest)$/ },
      handler(json, id) {
        const isWanted: IsShown = (...text) =>
          all(...text) && atOnce(...text) === id.endsWith('first');
        const part = partOf(JSON.parse(json), isWanted);
        return { code: `export default ${JSON.stringify(part)};`, map: null };
      },
    },
  };
}
