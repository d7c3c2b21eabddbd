import { defineErrors } from '../i18n/app-catalog.ts';

export const cryptoErrors = defineErrors('crypto', {
  derivation_failed:
    'The key could not be computed, most likely for lack of memory. Close other tabs and apps, then try again.',
});
