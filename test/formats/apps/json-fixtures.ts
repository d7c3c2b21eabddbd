import { createCipheriv, randomBytes } from 'node:crypto';
import { expect } from 'vitest';

export const SECRET = 'JBSWY3DPEHPK3PXP';
export const PASSWORD = 'clé-密码-🔑';
export const LINK = `otpauth://totp/Acme:ada?secret=${SECRET}&issuer=Acme&digits=8`;
export const LINKED = { type: 'totp', issuer: 'Acme', name: 'ada', secret: SECRET, digits: 8 };

export function sealGcm(key, plaintext, additionalData = '') {
  const nonce = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(additionalData));
  const body = Buffer.concat([cipher.update(plaintext), cipher.final()]);
  return { nonce, body, tag: cipher.getAuthTag() };
}

/** Changes one character, and leaves base64 well formed. */
export const corrupt = (text, at = 4) =>
  text.slice(0, at) + (text[at] === 'A' ? 'B' : 'A') + text.slice(at + 1);

export const expectRefusal = (reading, key) => expect(reading).rejects.toMatchObject({ key });
export const skippedLabels = (result) => result.skipped.map(({ label }) => label);
