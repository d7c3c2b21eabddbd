// Compiled by types.test.ts: each marked line must fail, and no other may.
import {
  defineExceptionCatalog,
  defineMessageCatalog,
  type Entry,
  entry,
} from '../../src/i18n/index.ts';

interface Who {
  name: string;
}

const texts = defineMessageCatalog({
  defaultLocale: 'fr',
  definitions: {
    declared: entry<Who>({ translations: { en: 'Hi {{name}}', fr: 'Salut {{name}}' } }),
    inferred: entry({ translations: { en: 'Hi {{name}}', fr: 'Salut {{name}}' } }),
    plural: entry({ translations: { fr: { one: 'un {{thing}}', other: '{{count}}' } } }),
    plain: entry({ translations: { fr: 'Salut' } }),
  },
});
texts.declared({ name: 'Ida' });
texts.inferred({ name: 'Ida' });
texts.plural({ count: 1, thing: 'x' });
texts.plain();
// @ts-expect-error no parameters
texts.declared();
// @ts-expect-error missing parameter
texts.inferred({});
// @ts-expect-error wrong type
texts.declared({ name: 1 });
// @ts-expect-error wrong name
texts.inferred({ nom: 'Ida' });
// @ts-expect-error a count is a number
texts.plural({ count: '1', thing: 'x' });
// @ts-expect-error takes no parameter
texts.plain({ name: 'Ida' });
// @ts-expect-error no such entry
texts.absent();

const taken = entry<Who>({ status: 'CONFLICT', translations: { en: '{{name}} is taken' } });
const errors = defineExceptionCatalog({
  namespace: 'n',
  defaultLocale: 'en',
  definitions: { taken },
});
errors.taken({ name: 'Ida' }, { cause: 1 }).params.name satisfies string;
// @ts-expect-error missing parameter
errors.taken();
// @ts-expect-error unknown status
entry({ status: 'TEAPOT', translations: { en: 'x' } });
// @ts-expect-error unknown status
entry<Who>({ status: 'TEAPOT', translations: { en: 'x' } });

// @ts-expect-error the entry lacks the default locale
defineExceptionCatalog({ namespace: 'n', defaultLocale: 'fr', definitions: { taken } });
const japanese = entry({ translations: { ja: 'x' } });
// @ts-expect-error the entry lacks the default locale
defineMessageCatalog({ defaultLocale: 'en', definitions: { japanese } });
const named = entry<Who, 'ja'>({ translations: { ja: '{{name}}' } });
defineMessageCatalog({ defaultLocale: 'ja', definitions: { japanese, named } });
// @ts-expect-error a named locale must be there
entry<Who, 'ja'>({ translations: { en: 'x' } });
defineMessageCatalog({
  defaultLocale: 'de',
  // @ts-expect-error an inline entry lacks the default locale
  definitions: { a: entry({ translations: { en: 'x' } }) },
});
// @ts-expect-error plural forms need a count
entry<Who>({ translations: { en: { other: 'x' } } });
entry<{ count: number }>({ translations: { en: { other: 'x' } } });

const italian = entry<Who>({ translations: { it: 'Ciao {{name}}' } });
const inItalian = defineMessageCatalog({ defaultLocale: 'it', definitions: { italian } });
inItalian.italian({ name: 'Ida' });
// @ts-expect-error wrong type
inItalian.italian({ name: 1 });
defineExceptionCatalog({
  namespace: 'n',
  defaultLocale: 'en-US',
  definitions: { a: entry<Who>({ status: 'TOO_EARLY', translations: { 'en-US': '{{name}}' } }) },
}).a({ name: 'Ida' });
// @ts-expect-error the entry lacks the default locale
defineMessageCatalog({ defaultLocale: 'en', definitions: { italian } });
// @ts-expect-error an inferred entry's locales are all known
defineMessageCatalog({ defaultLocale: 'it', definitions: { japanese } });

const sum = entry({ translations: { en: '{{sum, number}}' } });
defineMessageCatalog({ defaultLocale: 'en', definitions: { sum } }).sum({ sum: 1 });

// @ts-expect-error an entry with a status is no message
defineMessageCatalog({ defaultLocale: 'en', definitions: { taken } });
// @ts-expect-error an entry without a status is no exception
defineExceptionCatalog({ namespace: 'n', defaultLocale: 'en', definitions: { sum } });

// An entry whose type says nothing of its status fits either catalog.
const plain: Entry<Who, 'en'> = taken;
defineExceptionCatalog({ namespace: 'n', defaultLocale: 'en', definitions: { plain } });
defineMessageCatalog({ defaultLocale: 'en', definitions: { plain } }).plain({ name: 'Ida' });
export const wrap = <All extends Record<string, Entry<unknown, 'en'>>>(definitions: All) =>
  defineMessageCatalog({ defaultLocale: 'en', definitions });
