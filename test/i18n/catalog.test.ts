import { STATUS_CODES } from 'node:http';
import { expect, test, vi } from 'vitest';
import {
  CatalogException,
  defineExceptionCatalog,
  defineMessageCatalog,
  entry,
  resolveMessage,
} from '../../src/i18n/index.ts';

const messages = defineMessageCatalog({
  defaultLocale: 'en',
  definitions: {
    hello: entry({
      translations: { en: 'Hello {{name}}, {{role}}', fr: 'Bonjour {{name}}', 'pt-BR': 'Oi' },
    }),
    files: entry({
      translations: {
        en: { one: '{{count}} file', other: '{{count}} files' },
        fr: { one: '{{count}} fichier', other: '{{count}} fichiers' },
        pl: { one: 'plik', few: 'pliki', many: 'plików', other: 'pliku' },
      },
    }),
  },
});

test.each([
  [undefined, 'Hello Ida, cook'],
  ['fr-CA', 'Bonjour Ida'],
  ['FR_ca', 'Bonjour Ida'],
  ['pt-br-x-old', 'Oi'],
  ['de', 'Hello Ida, cook'],
  ['constructor', 'Hello Ida, cook'],
  ['', 'Hello Ida, cook'],
  [null, 'Hello Ida, cook'],
  [['de', 'fr-BE', 'en'], 'Bonjour Ida'],
])('locale %j gives "%s"', (locale, text) => {
  expect(resolveMessage(messages.hello({ name: 'Ida', role: 'cook' }), locale)).toBe(text);
});

test.each([
  ['en', 0, '0 files'],
  ['en', 1, '1 file'],
  ['fr-CA', 0, '0 fichier'],
  ['fr', 1_000_000, '1000000 fichiers'],
  ['pl', 3, 'pliki'],
  ['pl', 5, 'plików'],
  ['ja', 1, '1 file'],
])('plurals follow the language that is shown: %s, %d', (locale, count, text) => {
  expect(resolveMessage(messages.files({ count }), locale)).toBe(text);
});

test('a value is never read as a template, and a message survives JSON', () => {
  const message = JSON.parse(JSON.stringify(messages.hello({ name: '{{role}} $& $1', role: 'x' })));
  expect(resolveMessage(message)).toBe('Hello {{role}} $& $1, x');
});

test('an exception carries its key, parameters, translations, status, cause and a UUID v7', () => {
  const translations = { en: '{{user}} is taken', fr: '{{user}} est pris' };
  const errors = defineExceptionCatalog({
    namespace: 'users',
    defaultLocale: 'en',
    definitions: {
      taken: entry({ status: 'CONFLICT', translations }),
      plain: entry({ translations: { en: 'Oops' } }),
    },
  });
  vi.setSystemTime(0x0123456789ab);
  const error = errors.taken({ user: 'ida' }, { cause: 'why' });
  vi.useRealTimers();
  expect(error).toBeInstanceOf(Error);
  expect(error).toBeInstanceOf(CatalogException);
  expect(error).toMatchObject({
    key: 'users.taken',
    message: 'ida is taken',
    params: { user: 'ida' },
    translations,
    status: 409,
    statusName: 'CONFLICT',
    cause: 'why',
  });
  expect(error.id).toMatch(/^01234567-89ab-7[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/);
  expect(resolveMessage(error, 'fr')).toBe('ida est pris');
  expect(errors.plain().id).not.toBe(errors.plain().id);
  expect([errors.plain().status, errors.plain.key]).toEqual([500, 'users.plain']);
});

test('an error from no catalog gives its own message', () => {
  expect(resolveMessage(new Error('plain'), 'fr')).toBe('plain');
});

const withStatus = (status) =>
  defineExceptionCatalog({
    namespace: 'n',
    defaultLocale: 'en',
    definitions: { a: entry({ status, translations: { en: 'Oops' } }) },
  }).a({}, { cause: 'private' });

test('every standard error status has its name, and an unknown name gives 500', () => {
  // 509 is Apache's own.
  const standard = Object.entries(STATUS_CODES).filter(([code]) => code >= 400 && code !== '509');
  for (const [code, phrase] of standard) {
    const name = phrase.toUpperCase().replace("'", '').replaceAll(' ', '_');
    expect(withStatus(name)).toMatchObject({ status: Number(code), statusName: name });
    expect(new CatalogException(messages.files({ count: 1 }), name).status).toBe(Number(code));
  }
  for (const name of ['TEAPOT', 'constructor'])
    expect(withStatus(name)).toMatchObject({ status: 500, statusName: 'INTERNAL_SERVER_ERROR' });
});

test('an exception’s JSON has its message, but neither stack nor cause', () => {
  const json = JSON.parse(JSON.stringify(withStatus('GONE')));
  expect(json).toMatchObject({ message: 'Oops', key: 'n.a', status: 410 });
  expect(Object.keys(json).sort().join(' ')).toBe(
    'defaultLocale id key message name params status statusName translations',
  );
});

test('a subclass has only its own instances', () => {
  class Own extends CatalogException {}
  const values = [new Own(messages.files({ count: 1 })), withStatus('GONE'), new Error(), null];
  expect(values.map((value) => value instanceof Own)).toEqual([true, false, false, false]);
  expect(values.map((value) => value instanceof CatalogException)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ['en', '1,234,567.5 in 2031'],
  ['en-IN', '12,34,567.5 in 2031'],
  ['de', '1.234.567,5 im Jahr 2031'],
  ['de-!', '1.234.567,5 im Jahr 2031'],
  ['fr', '1,234,567.5 in 2031'],
])('a number that asks for it follows the locale %s', (locale, text) => {
  const translations = {
    en: '{{sum, number}} in {{year}}',
    de: '{{sum, number}} im Jahr {{year}}',
  };
  const { total } = defineMessageCatalog({
    defaultLocale: 'en',
    definitions: { total: entry({ translations }) },
  });
  expect(resolveMessage(total({ sum: 1234567.5, year: 2031 }), locale)).toBe(text);
});
