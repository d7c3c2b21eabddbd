import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { device, MemoryFolder } from './support.ts';

// Never regenerate these: they stand for the folders that users have.
const FIXTURES = new URL('fixtures/', import.meta.url);

test('a version 1 folder of two devices that are out of step opens whole', async () => {
  const folder = new MemoryFolder();
  for (const name of readdirSync(FIXTURES))
    folder.files.set(
      /^version-1-(\w+)/.exec(name)[1],
      readFileSync(new URL(name, FIXTURES), 'utf8'),
    );
  expect(folder.files.size).toBe(2);
  const { issuers, accounts, sync } = await device(folder);
  expect(issuers()).toEqual(['First only', 'Larkmail', 'Second only', 'Twice']);
  expect(accounts().find(({ type }) => type === 'hotp')).toMatchObject({
    secret: 'JBSWY3DPEHPK3PXP',
    counter: 4,
  });
  expect((await sync()).warnings).toEqual([]);
});
