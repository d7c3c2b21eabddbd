import { createStore } from '../../../session/store.ts';
import { useStore } from '../../kit/use-store.ts';

type Brands = typeof import('./brands.ts');

const brands = createStore<Brands | 'loading' | 'unavailable'>('loading');

// Asked for at once and as one file, so that no request depends on what the vault holds.
import('./brands.ts').then(
  (loaded) => brands.set(loaded ?? 'unavailable'),
  () => brands.set('unavailable'),
);

export function useBrands(): Brands | 'loading' | 'unavailable' {
  return useStore(brands);
}
