import { compactText } from './base32.ts';
import {
  motpKeyText,
  normaliseDraft,
  type OtpSettings,
  type OtpType,
  secretBytes,
} from './settings.ts';

/** The canonical `secret` for a setup key as it is typed. */
export function secretFromKeyText(type: OtpType, text: string): string {
  if (type !== 'motp') return normaliseDraft({ type, secret: text }).secret;
  // mOTP hashes the text itself, so its case is kept.
  const compact = compactText(text);
  return normaliseDraft({ type, secret: new TextEncoder().encode(compact) }).secret;
}

/** The setup key as a user types and sees it. It differs from `secret` for mOTP alone. */
export function keyTextOf({ type, secret }: Pick<OtpSettings, 'type' | 'secret'>): string {
  return type === 'motp' ? motpKeyText(secretBytes(secret)) : secret;
}
