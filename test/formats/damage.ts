import fc from 'fast-check';
import { expect } from 'vitest';
import { deriveHere } from '../../src/crypto/derive.ts';
import { CatalogException } from '../../src/i18n/exception.ts';
import { resolveMessage } from '../../src/i18n/message.ts';
import { normaliseDraft } from '../../src/otp/settings.ts';
import { mutationsOf } from '../support/mutation.ts';
import { runs } from '../support/property-runs.ts';
import { read } from './support.ts';

/** However the file is damaged, it gives sound accounts or a catalogued error that quotes no secret. */
export async function expectToWithstandDamage(content, password) {
  const keys = new Map();
  const { accounts: genuine } = await read(content, password, async (request) => {
    const name = JSON.stringify(request);
    keys.set(name, await deriveHere(request));
    return keys.get(name).slice();
  });
  expect(genuine).not.toEqual([]);
  // A changed salt or cost gives some other key, which is not worth deriving.
  const recall = async (request) =>
    keys.get(JSON.stringify(request))?.slice() ?? new Uint8Array(request.length);

  const property = fc.asyncProperty(mutationsOf(content), async (bytes) => {
    const { accounts, skipped } = await read(bytes, password, recall).catch((error) => {
      expect(error).toBeInstanceOf(CatalogException);
      return { accounts: [], skipped: [{ label: '', reason: error }] };
    });
    for (const account of accounts) expect(account).toMatchObject(normaliseDraft(account));
    for (const { label, reason } of skipped)
      expect(`${label} ${resolveMessage(reason)}`).not.toContain(genuine[0].secret.slice(0, 16));
  });
  await fc.assert(property, runs(4, password ? 150 : 300));
}
