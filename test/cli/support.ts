import { createCipheriv } from 'node:crypto';
import { argon2id } from '@noble/hashes/argon2.js';
import { vi } from 'vitest';
import { dispatch } from '../../src/cli/dispatch.ts';

export const RFC_SECRET = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

export async function tumbler(args, env = {}) {
  const spies = ['log', 'error'].map((name) => vi.spyOn(console, name).mockReturnValue());
  const code = await dispatch(args, { env, siteFolder: 'no-such-folder' });
  const [out, errors] = spies.map((spy) => spy.mock.calls.join('\n'));
  for (const spy of spies) spy.mockRestore();
  return { code, out, errors };
}

/** A Proton Authenticator export of one account, keyed by another Argon2id than the command's. */
export function encryptedExport(password) {
  const [salt, nonce] = [Buffer.alloc(16, 1), Buffer.alloc(12, 2)];
  const key = argon2id(password, salt, { m: 19_456, t: 2, p: 1, dkLen: 32 });
  const cipher = createCipheriv('aes-256-gcm', key, nonce);
  cipher.setAAD(Buffer.from('proton.authenticator.export.v1'));
  const entries = [{ content: { uri: `otpauth://totp/Example:ada?secret=${RFC_SECRET}` } }];
  const body = [cipher.update(JSON.stringify({ version: 1, entries })), cipher.final()];
  const content = Buffer.concat([nonce, ...body, cipher.getAuthTag()]).toString('base64');
  return JSON.stringify({ version: 1, salt: salt.toString('base64'), content });
}
