import type { AccountDraft } from '../../../account/account.ts';

export type IconOwner = Pick<AccountDraft, 'issuer' | 'name' | 'icon'>;

// The stored forms of an account's `icon`, besides a picture.
export const AUTOMATIC = '';
export const INITIALS = 'initials';
export const BRAND_PREFIX = 'brand:';

/** An icon can come from someone else's backup: an address or a drawing is never shown. */
export function isBitmap(icon: string): boolean {
  return /^data:image\/(png|jpeg|webp);base64,/.test(icon);
}
