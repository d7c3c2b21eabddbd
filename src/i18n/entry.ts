import type { HttpStatusName } from './http-status.ts';

/** One text per plural category of the language, chosen by the `count` parameter. */
export type PluralForms = { readonly [Category in Intl.LDMLPluralRule]?: string } & {
  readonly other: string;
};
export type Translation = string | PluralForms;
export type Translations = Readonly<Record<string, Translation>>;
export type NoParams = Record<never, never>;

type PlaceholderNames<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}`
  ? (Name extends `${infer Formatted}, number` ? Formatted : Name) | PlaceholderNames<Rest>
  : never;

/** The parameters that a translation's placeholders ask for. */
export type ParamsOf<Text> = [Text] extends [string]
  ? Record<PlaceholderNames<Text>, string | number>
  : Record<
      Exclude<PlaceholderNames<Text extends string ? Text : Text[keyof Text]>, 'count'>,
      string | number
    > & { count: number };

export interface Entry<Params = unknown, Locale extends string = never> {
  readonly status?: HttpStatusName;
  readonly translations: Translations & Readonly<Record<Locale, Translation>>;
  /** Carries the parameters' type; absent at run time. A symbol would differ between CommonJS and ESM types. */
  readonly '~params'?: Params;
}

type CheckedLocales = ['en', 'fr', 'de', 'es'];

/** An entry that has the locale, as far as the compiler sees. `'*'` stands for those it cannot see. */
export type EntryIn<Locale extends string> =
  Entry<unknown, Locale> | (Locale extends CheckedLocales[number] ? never : Entry<unknown, '*'>);

type InferringEntry<Status> = <const Texts extends Translations>(
  definition: Status & { translations: Texts },
) => Entry<ParamsOf<Texts[keyof Texts]>, keyof Texts & string> & Status;

// Once a caller names `Params`, TypeScript infers nothing else. One overload for each
// combination of the checked locales still lets it see which of them an entry has.
type DeclaringEntry<
  Status,
  Unchecked = CheckedLocales,
  Present extends string = never,
> = Unchecked extends [infer Locale extends string, ...infer Rest]
  ? DeclaringEntry<Status, Rest, Present | Locale> & DeclaringEntry<Status, Rest, Present>
  : <Params = NoParams, OtherLocale extends string = never>(
      definition: Status & {
        translations: Record<string, Params extends { count: number } ? Translation : string> &
          Record<Present | OtherLocale, Translation>;
      },
    ) => Entry<Params, Present | ([OtherLocale] extends [never] ? '*' : OtherLocale)> & Status;

/** Describes one message: its translations and, for an exception, its HTTP status. */
// The statuses' types have no names, so that a caller's declarations can spell them out.
// `~fits` exists only for the compiler. A plain `Entry` lacks it, and so fits either catalog.
export const entry = ((definition: Entry): Entry => definition) as InferringEntry<{
  status: HttpStatusName;
  '~fits'?: 'exceptions';
}> &
  InferringEntry<{ status?: undefined; '~fits'?: 'messages' }> &
  InferringEntry<{ status?: HttpStatusName }> &
  DeclaringEntry<{ status: HttpStatusName; '~fits'?: 'exceptions' }> &
  DeclaringEntry<{ status?: undefined; '~fits'?: 'messages' }> &
  DeclaringEntry<{ status?: HttpStatusName }>;
