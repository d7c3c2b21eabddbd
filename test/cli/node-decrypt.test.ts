import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeDecrypt } from '../../src/cli/node-decrypt.ts';
import { randomBytes } from '../../src/crypto/random.ts';
import { decryptWith, importSealingKey, seal, unseal } from '../../src/crypto/seal.ts';
import { runs } from '../support/property-runs.ts';

test('opens what WebCrypto sealed, and nothing that was changed, cut or moved', async () => {
  decryptWith(nodeDecrypt);
  const key = await importSealingKey(randomBytes(32));
  await fc.assert(
    fc.asyncProperty(fc.uint8Array(), fc.nat(), async (plaintext, place) => {
      const sealed = await seal(key, plaintext, 'here');
      const at = place % sealed.length;
      expect(await unseal(key, sealed, 'here')).toStrictEqual(plaintext);
      expect(await unseal(key, sealed, 'there')).toBeUndefined();
      expect(await unseal(key, sealed.slice(0, at), 'here')).toBeUndefined();
      expect(await unseal(key, sealed.with(at, sealed[at] ^ 1), 'here')).toBeUndefined();
    }),
    runs(1),
  );
});
