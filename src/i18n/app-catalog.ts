import {
  defineExceptionCatalog,
  defineMessageCatalog,
  type ExceptionFactory,
  type MessageFactory,
} from './catalog.ts';
import type { ParamsOf, Translation } from './entry.ts';
import { CatalogException } from './exception.ts';
import type { HttpStatusName } from './http-status.ts';

// Tumbler's short forms of the library's catalogs. The English placeholders type the parameters.

type English = Record<string, Translation>;

const mapValues = <From, To>(
  record: Record<string, From>,
  map: (value: From, name: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]));

/** Each text's key is `namespace.name`, under which the files in `locales/` translate it. */
export function defineTexts<const Catalog extends English>(
  namespace: string,
  texts: Catalog,
): { readonly [Name in keyof Catalog]: MessageFactory<ParamsOf<Catalog[Name]>> } {
  return mapValues(texts, (en, name) => {
    const key = `${namespace}.${name}`;
    const definitions = { [key]: { translations: { en } } };
    return defineMessageCatalog({ defaultLocale: 'en', definitions })[key];
  }) as never;
}

/** For the library's errors, whose translations are part of its interface and so stay in the code. */
export function defineLibraryErrors<
  const Catalog extends Record<string, Record<'en' | 'fr' | 'de' | 'es', Translation>>,
>(
  namespace: string,
  texts: Catalog,
  status: HttpStatusName = 'BAD_REQUEST',
): { readonly [Name in keyof Catalog]: ExceptionFactory<ParamsOf<Catalog[Name]['en']>> } {
  const definitions = mapValues(texts, (translations) => ({ status, translations }));
  return defineExceptionCatalog({ namespace, defaultLocale: 'en', definitions }) as never;
}

/** Like `defineTexts`, for texts that are thrown. */
export function defineErrors<const Catalog extends English>(
  namespace: string,
  texts: Catalog,
): { readonly [Name in keyof Catalog]: ExceptionFactory<ParamsOf<Catalog[Name]>> } {
  const status = 'BAD_REQUEST' as const;
  const definitions = mapValues(texts, (en) => ({ status, translations: { en } }));
  return defineExceptionCatalog({ namespace, defaultLocale: 'en', definitions }) as never;
}

/** Whether `error` was made by the given factory. */
export function isError(
  error: unknown,
  factory: { readonly key: string },
): error is CatalogException {
  return error instanceof CatalogException && error.key === factory.key;
}
