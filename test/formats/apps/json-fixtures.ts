import { createCipheriv, createHash, randomBytes } from 'node:crypto';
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

export function sealCbc(key, plaintext, iv = Buffer.alloc(16)) {
  const cipher = createCipheriv('aes-256-cbc', key, iv);
  return Buffer.concat([cipher.update(plaintext), cipher.final()]);
}

export const sealByPhrase = (phrase, plaintext) =>
  sealCbc(createHash('sha256').update(phrase).digest(), plaintext);

/** Changes one character, and leaves base64 well formed. */
export const corrupt = (text, at = 4) =>
  text.slice(0, at) + (text[at] === 'A' ? 'B' : 'A') + text.slice(at + 1);

export const expectRefusal = (reading, key) => expect(reading).rejects.toMatchObject({ key });
export const skippedReasons = (result) => result.skipped.map(({ reason }) => reason.key);
export const skippedLabels = (result) => result.skipped.map(({ label }) => label);
