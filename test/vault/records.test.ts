import { expect, test } from 'vitest';
import { SEAL_OVERHEAD } from '../../src/crypto/seal.ts';
import { openRecords, sealedLength, sealRecord } from '../../src/vault/records.ts';
import { newVault } from '../support/vault.ts';

test.each(['a', 'é', '鍵', '🔑'])(
  'a record of “%s” is whole, and padded to the next block, at every length',
  async (character) => {
    const { vault } = await newVault();
    const contents = Array.from({ length: 600 }, (_, length) => ({
      kind: 'account',
      fields: { note: [character.repeat(length), 1] },
    }));
    const { key, header } = await vault.sealPortable();
    const sealed = await Promise.all(contents.map((one) => sealRecord(key, header, 'id', one)));
    const expected = contents.map(
      (one) => Math.ceil(Buffer.byteLength(JSON.stringify(one)) / 512) * 512 + SEAL_OVERHEAD,
    );
    expect(sealed.map(({ data }) => data.length)).toEqual(expected);
    expect(contents.map(sealedLength)).toEqual(expected);
    expect(await openRecords(key, header, sealed)).toEqual(contents);
    const nonces = sealed.map(({ data }) => data.subarray(0, 12).join());
    expect(new Set(nonces).size).toBe(contents.length);
  },
);
