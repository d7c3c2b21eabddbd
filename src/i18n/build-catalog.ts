import type { Translations } from './entry.ts';
import type { Message } from './message.ts';

/** One factory for each definition. `finish` makes its result out of the message. */
export function buildCatalog<Definition extends { translations: Translations }>(
  prefix: string,
  defaultLocale: string,
  definitions: Record<string, Definition>,
  finish: (message: Message, definition: Definition, options?: ErrorOptions) => Message,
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
