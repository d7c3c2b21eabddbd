import type { LocaleFile } from '../i18n/locale-file.ts';

/** Several languages' files in less room. A text that a language lacks is empty. */
export interface TextTable {
  /** By namespace. */
  readonly names: Readonly<Record<string, readonly string[]>>;
  /** By language, in the order of `names`. */
  readonly texts: Readonly<Record<string, readonly string[]>>;
}

export function toTable(files: readonly (readonly [language: string, LocaleFile])[]): TextTable {
  const names: Record<string, string[]> = {};
  for (const [namespace, texts = {}] of files.flatMap(([, file]) => Object.entries(file)))
    names[namespace] = [...new Set([...(names[namespace] ?? []), ...Object.keys(texts)])];
  const textsIn = (file: LocaleFile): string[] =>
    Object.entries(names).flatMap(([namespace, all]) =>
      all.map((name) => file[namespace]?.[name] ?? ''),
    );
  return { names, texts: Object.fromEntries(files.map(([tag, file]) => [tag, textsIn(file)])) };
}

export function fileIn({ names, texts }: TextTable, language: string): LocaleFile {
  const left = [...(texts[language] ?? [])];
  return Object.fromEntries(
    Object.entries(names).map(([namespace, all]) => [
      namespace,
      Object.fromEntries(all.map((name) => [name, left.shift() ?? ''])),
    ]),
  );
}
