import type { Plugin } from 'vite';
import { MIN_PASSPHRASE_LENGTH } from '../../src/vault/passphrase.ts';

const MODULE = 'virtual:word-lists';
/** This many of the commonest passwords are kept at any length, as pieces of longer ones. */
const KEPT_AS_PIECES = 10_000;
/** Down to this rank, a password is kept if it is long enough to be chosen as it stands. */
const KEPT_WHOLE = 30_000;

async function source(): Promise<string> {
  const { adjacencyGraphs, dictionary } = await import('@zxcvbn-ts/language-common');
  const passwords = dictionary['passwords-common']
    .slice(0, KEPT_WHOLE)
    .filter((password, rank) => rank < KEPT_AS_PIECES || password.length >= MIN_PASSPHRASE_LENGTH);
  const list = (words: string[]): string => `${JSON.stringify(words.join(' '))}.split(' ')`;
  return [
    `export const passwords = ${list(passwords)};`,
    `export const words = ${list(dictionary['diceware-common'])};`,
    `export const keyboards = ${JSON.stringify(adjacencyGraphs)};`,
  ].join('\n');
}

/** Gives the app zxcvbn's lists, with the passwords cut down to what is worth precaching. */
export const wordListsPlugin: Plugin = {
  name: 'tumbler-word-lists',
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
  load: (id) => (id === `\0${MODULE}` ? source() : undefined),
};
