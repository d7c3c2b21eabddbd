import type { HttpStatusName } from './http-status.ts';

/** One text per plural category of the language, chosen by the `count` parameter. */
export type PluralForms = { readonly [Category in Intl.LDMLPluralRule]?: string } & {
  readonly other: string;
};
export type Translation = string | PluralForms;
export type Translations = Readonly<Record<string, Translation>>;
export type NoParams = Record<never, never>;

type PlaceholderNames<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}`
  ? Name | PlaceholderNames<Rest>
  : never;

/** The parameters that a translation's placeholders ask for. */
export type ParamsOf<Text> = [Text] extends [string]
  ? Record<PlaceholderNames<Text>, string | number>
  : Record<
      Exclude<PlaceholderNames<Text extends string ? Text : Text[keyof Text]>, 'count'>,
      string | number
    > & { count: number };

declare const paramsType: unique symbol;

export interface Entry<Params = unknown, Locale extends string = never> {
  readonly status?: HttpStatusName;
  readonly translations: Translations & Readonly<Record<Locale, Translation>>;
  /** Carries the parameters' type; absent at run time. */
  readonly [paramsType]?: Params;
}

type InferringEntry = <const Texts extends Translations>(definition: {
  status?: HttpStatusName;
  translations: Texts;
}) => Entry<ParamsOf<Texts[keyof Texts]>, keyof Texts & string>;

// Once a caller names `Params`, TypeScript infers nothing else. One overload for each
// combination of these locales still lets it see which of them an entry has.
type DeclaringEntry<Unchecked, Present extends string = never> = Unchecked extends [
  infer Locale extends string,
  ...infer Rest,
]
  ? DeclaringEntry<Rest, Present | Locale> & DeclaringEntry<Rest, Present>
  : <Params = NoParams, OtherLocale extends string = never>(definition: {
      status?: HttpStatusName;
      translations: Record<string, Params extends { count: number } ? Translation : string> &
        Record<Present | OtherLocale, Translation>;
    }) => Entry<Params, Present | OtherLocale>;

/** Describes one message: its translations and, for an exception, its HTTP status. */
export const entry = ((definition: Entry): Entry => definition) as InferringEntry &
  DeclaringEntry<['en', 'fr', 'de', 'es']>;
