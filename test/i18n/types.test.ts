import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('misuse of a catalog does not compile, and proper use does', () => {
  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', 'test/i18n'],
    { encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
