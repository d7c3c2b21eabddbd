import type * as app from '../../ui/shared/icons/use-brands.ts';

/** Brand icons are too heavy for the reader, whose accounts show their picture or letters. */
export const useBrands: typeof app.useBrands = () => 'unavailable';
