import { defineTexts } from '../i18n/app-catalog.ts';
import { CatalogException } from '../i18n/exception.ts';
import type { Message } from '../i18n/message.ts';

export const problemTexts = defineTexts('problemTexts', {
  unexpected: 'Something unexpected went wrong. Try again, or reload the page.',
});

/** What to tell the user. An error from outside the catalogs may quote a secret, so it is never shown. */
export const describeProblem = (error: unknown): Message =>
  error instanceof CatalogException ? error : problemTexts.unexpected();
