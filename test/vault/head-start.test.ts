import { expect, test } from 'vitest';
import { withHeadStart } from '../../src/vault/slots.ts';

const [FIRST, CHANGED] = ['one', 'other'].map((salt) => ({ type: 'passphrase', id: '1', salt }));

function counting() {
  const keys = [];
  const wrappingKeyFor = async () => keys[keys.push(Uint8Array.of(keys.length + 1)) - 1];
  return { keys, credential: { type: 'passphrase', wrappingKeyFor } };
}

test('the first slot’s key is under way before it is asked for, and is made once', async () => {
  const { keys, credential } = counting();
  await withHeadStart({ slots: [FIRST] }, credential, async (started) => {
    expect(keys).toHaveLength(1);
    expect(await started.wrappingKeyFor({ ...FIRST })).toEqual(Uint8Array.of(1));
  });
  expect(keys).toHaveLength(1);
});

test('a slot that has changed meanwhile gets a key of its own, and the unused one is wiped', async () => {
  const { keys, credential } = counting();
  await withHeadStart({ slots: [FIRST] }, credential, (started) => started.wrappingKeyFor(CHANGED));
  expect(keys).toEqual([Uint8Array.of(0), Uint8Array.of(2)]);
});
