import { MIN_PASSPHRASE_LENGTH } from '../../../vault/passphrase.ts';

export const STRENGTHS = ['short', 'weak', 'fair', 'strong'] as const;
export type Strength = (typeof STRENGTHS)[number];

const FIRST_GUESSES =
  /p[a@]ss?w[o0]rd|passphrase|motdepasse|tumbler|qwert[yz](?:uiop)?|azerty(?:uiop)?|asdf(?:gh)?|letmein|welcome|iloveyou|admin|dragon|monkey|football|sunshine|bonjour|soleil|(?:19|20)\d\d/g;
const CHARACTER_KINDS = [/\p{Ll}/u, /\p{Lu}/u, /\d/, /[^\p{Ll}\p{Lu}\d\s]/u];
const FAIR_BITS = 36;
const STRONG_BITS = 55;

/** A rough hint, not a promise: it knows patterns and a few favourites, but no dictionary. */
export function estimateStrength(passphrase: string): Strength {
  if ([...passphrase.normalize('NFC')].length < MIN_PASSPHRASE_LENGTH) return 'short';
  const essence = passphrase
    .slice(0, 200)
    .toLowerCase()
    .replace(/(.+?)\1+/gu, '$1')
    .replace(FIRST_GUESSES, '*');
  const codes = [...essence].map((character) => character.codePointAt(0) ?? 0);
  const surprises = codes.filter((code, index) => Math.abs(code - (codes[index - 1] ?? -2)) > 1);
  const kinds = CHARACTER_KINDS.filter((kind) => kind.test(passphrase)).length;
  const bits = surprises.length * (2 + kinds * 0.5);
  if (bits < FAIR_BITS) return 'weak';
  return bits < STRONG_BITS ? 'fair' : 'strong';
}
