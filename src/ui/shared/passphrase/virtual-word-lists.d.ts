// Made by scripts/plugins/word-lists.ts.
declare module 'virtual:word-lists' {
  /** The commonest first. */
  export const passwords: string[];
  /** The Electronic Frontier Foundation's long list for passphrases: 7,776 words, CC BY 4.0. */
  export const words: string[];
  export const keyboards: import('@zxcvbn-ts/core').OptionsGraph;
}
