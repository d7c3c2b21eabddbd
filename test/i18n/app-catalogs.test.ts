import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/i18n/app-catalog.ts';

const modules = import.meta.glob('../../src/**/*{texts,errors}.ts', { eager: true });
const sources = import.meta.glob(['../../src/**/*.{ts,tsx}', '!**/i18n/**'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

const entries = Object.entries(modules).flatMap(([path, exported]) =>
  Object.values(exported)
    .flatMap((catalog) => Object.values(catalog))
    .filter((factory) => typeof factory === 'function' && factory.key)
    .map((factory) => ({ where: `${path} ${factory.key}`, ...factory({ count: 1 }) })),
);

const formsOf = (translation) =>
  typeof translation === 'string' ? [translation] : Object.values(translation);
const placeholders = (text) => [...new Set(text.match(/\{\{.*?\}\}/g))].sort();

test('every catalog is in a file that this suite reads', () => {
  const withCatalog = Object.keys(sources).filter((path) =>
    /define(Texts|Errors|\w+Catalog)\(/.test(sources[path]),
  );
  expect(withCatalog.length).toBeGreaterThan(10);
  expect(
    withCatalog.filter((path) => !entries.some(({ where }) => where.startsWith(path))),
  ).toEqual([]);
});

test('every entry has every language, with the same placeholders', () => {
  for (const { where, translations } of entries) {
    expect(Object.keys(translations).sort(), where).toEqual([...LANGUAGES].sort());
    const expected = placeholders(translations.en.other ?? translations.en);
    for (const translation of Object.values(translations)) {
      expect(placeholders(translation.other ?? translation), where).toEqual(expected);
      for (const form of formsOf(translation)) {
        expect(form.trim(), where).not.toBe('');
        // A singular may spell its number out.
        expect(expected, where).toEqual(expect.arrayContaining(placeholders(form)));
      }
    }
  }
});
