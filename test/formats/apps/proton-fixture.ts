import { createCipheriv } from 'node:crypto';
import { argon2id } from '@noble/hashes/argon2.js';

/** An encrypted Proton Authenticator export of one link, keyed by another Argon2id than the app's. */
export function protonExport(uri, password) {
  const [salt, nonce] = [Buffer.alloc(16, 1), Buffer.alloc(12, 2)];
  const key = argon2id(password, salt, { m: 19_456, t: 2, p: 1, dkLen: 32 });
  const cipher = createCipheriv('aes-256-gcm', key, nonce);
  cipher.setAAD(Buffer.from('proton.authenticator.export.v1'));
  const plaintext = JSON.stringify({ version: 1, entries: [{ content: { uri } }] });
  const body = [cipher.update(plaintext), cipher.final()];
  const content = Buffer.concat([nonce, ...body, cipher.getAuthTag()]).toString('base64');
  return JSON.stringify({ version: 1, salt: salt.toString('base64'), content });
}
