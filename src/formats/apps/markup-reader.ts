import type { Reader } from '../reader.ts';

/** HTML pages, and XML that no other reader knows. */
export const markupReader: Reader = {
  app: 'HTML/XML',
  recognises: ({ text = '' }) => /^\s*<(?:[?!]|[a-z][\w.-]*(?::[a-z][\w.-]*)?[\s/>])/i.test(text),
  read: async ({ text = '' }, _, { readPicture }) =>
    (await import('./pages.ts')).readPage(text, readPicture),
};
