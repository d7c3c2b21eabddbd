import { CatalogException } from '../../i18n/exception.ts';
import type { Message } from '../../i18n/message.ts';
import { commonTexts } from './texts.ts';

/** What to tell the user. An error from outside the catalogs may quote a secret, so it is never shown. */
export const describeProblem = (error: unknown): Message =>
  error instanceof CatalogException ? error : commonTexts.unexpected();
