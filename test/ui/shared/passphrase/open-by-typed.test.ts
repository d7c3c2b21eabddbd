import { expect, test, vi } from 'vitest';
import { openByTyped } from '../../../../src/ui/shared/passphrase/open-by-typed.ts';
import { passphraseCredential } from '../../../../src/vault/passphrase.ts';

const KEY = new Uint8Array(32).fill(7);
const SLOT = { kdf: 'argon2id', salt: btoa('s'.repeat(16)), memoryKiB: 8, passes: 1, lanes: 1 };

function openWith(signal, onOpened) {
  const derive = vi.fn(async () => KEY.slice());
  const session = { passphrase: (typed) => passphraseCredential(typed, derive) };
  const open = (proof) => proof.wrappingKeyFor(SLOT);
  return { derive, ended: openByTyped(session, 'plum ferry', signal, open, onOpened) };
}

test('the next step gets the key without a second derivation, and cannot keep it', async () => {
  const onOpened = vi.fn(async (_, proof) => expect(await proof.wrappingKeyFor(SLOT)).toEqual(KEY));
  const { derive, ended } = openWith(new AbortController().signal, onOpened);
  await ended;
  expect(derive).toHaveBeenCalledOnce();
  expect(await onOpened.mock.lastCall[1].wrappingKeyFor(SLOT)).not.toEqual(KEY);
});

test('a form that was left while its backup opened goes no further', async () => {
  const onOpened = vi.fn();
  await expect(openWith(AbortSignal.abort(), onOpened).ended).rejects.toThrow();
  expect(onOpened).not.toHaveBeenCalled();
});
