import {
  defineExceptionCatalog,
  defineMessageCatalog,
  type ExceptionFactory,
  type MessageFactory,
} from './catalog.ts';
import type { Entry, ParamsOf, Translation } from './entry.ts';
import { CatalogException } from './exception.ts';
import type { HttpStatusName } from './http-status.ts';

/** The languages that Tumbler offers. A catalog that lacks one does not compile. */
export const LANGUAGES = ['en', 'fr', 'de', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

type Texts = Record<string, Record<Language, Translation>>;

function toEntries(texts: Texts, status?: HttpStatusName): Record<string, Entry<unknown, 'en'>> {
  return Object.fromEntries(
    Object.entries(texts).map(([name, translations]) => [name, { status, translations }]),
  );
}

/** Tumbler's short form of `defineMessageCatalog`; the English placeholders type the parameters. */
export function defineTexts<const Catalog extends Texts>(
  texts: Catalog,
): { readonly [Name in keyof Catalog]: MessageFactory<ParamsOf<Catalog[Name]['en']>> } {
  return defineMessageCatalog({ defaultLocale: 'en', definitions: toEntries(texts) }) as never;
}

/** Tumbler's short form of `defineExceptionCatalog`, for errors that share one status. */
export function defineErrors<const Catalog extends Texts>(
  namespace: string,
  texts: Catalog,
  status: HttpStatusName = 'BAD_REQUEST',
): { readonly [Name in keyof Catalog]: ExceptionFactory<ParamsOf<Catalog[Name]['en']>> } {
  const definitions = toEntries(texts, status);
  return defineExceptionCatalog({ namespace, defaultLocale: 'en', definitions }) as never;
}

/** Whether `error` was made by the given factory. */
export function isError(
  error: unknown,
  factory: { readonly key: string },
): error is CatalogException {
  return error instanceof CatalogException && error.key === factory.key;
}
