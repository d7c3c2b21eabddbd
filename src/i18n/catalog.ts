import type { Entry, NoParams } from './entry.ts';
import { CatalogException } from './exception.ts';
import type { Message } from './message.ts';

type Arguments<Params> = NoParams extends Params
  ? [params?: [keyof Params] extends [never] ? Record<string, never> : Params]
  : [params: Params];

export type MessageFactory<Params> = ((...params: Arguments<Params>) => Message<Params>) & {
  readonly key: string;
};

export type ExceptionFactory<Params> = ((
  ...params: [...Arguments<Params>, options?: ErrorOptions]
) => CatalogException<Params>) & { readonly key: string };

type EntryParams<Definition> = Definition extends Entry<infer Params> ? Params : never;

export type MessageCatalog<Definitions> = {
  readonly [Name in keyof Definitions]: MessageFactory<EntryParams<Definitions[Name]>>;
};

export type ExceptionCatalog<Definitions> = {
  readonly [Name in keyof Definitions]: ExceptionFactory<EntryParams<Definitions[Name]>>;
};

function buildCatalog(
  prefix: string,
  defaultLocale: string,
  definitions: Record<string, Entry>,
  finish: (message: Message, definition: Entry, options?: ErrorOptions) => Message,
): unknown {
  return Object.fromEntries(
    Object.entries(definitions).map(([name, definition]) => {
      const key = prefix + name;
      const { translations } = definition;
      const factory = (params: unknown = {}, options?: ErrorOptions): Message =>
        finish({ key, params, translations, defaultLocale }, definition, options);
      return [name, Object.assign(factory, { key })];
    }),
  );
}

/** Turns each definition into a function from its parameters to a message. */
export function defineMessageCatalog<
  const Locale extends string,
  Definitions extends Record<string, Entry<unknown, NoInfer<Locale>>>,
>(catalog: { defaultLocale: Locale; definitions: Definitions }): MessageCatalog<Definitions> {
  const { defaultLocale, definitions } = catalog;
  return buildCatalog('', defaultLocale, definitions, (message) => message) as never;
}

/** Turns each definition into a function from its parameters to an exception. */
export function defineExceptionCatalog<
  const Locale extends string,
  Definitions extends Record<string, Entry<unknown, NoInfer<Locale>>>,
>(catalog: {
  namespace: string;
  defaultLocale: Locale;
  definitions: Definitions;
}): ExceptionCatalog<Definitions> {
  return buildCatalog(
    `${catalog.namespace}.`,
    catalog.defaultLocale,
    catalog.definitions,
    (message, { status }, options) => new CatalogException(message, status, options),
  ) as never;
}
