import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const REFUSED = {
  'src/ui/kit/a.ts': "export * from '../shared/texts.ts';",
  'src/ui/kit/b.ts': "export type { Account } from '../../account/account.ts';",
  'src/ui/add/import/a.ts': "export const load = () => import('../../edit/edit-sheet.tsx');",
  'src/ui/list/a.ts': "export type Sheet = typeof import('../settings/settings-sheet.tsx');",
  'src/ui/new-folder/a.ts': "import '../kit/base.css';",
  'src/session/a.ts': "import '../ui/kit/toast.ts';",
  'src/session/b.ts': "export { useState } from 'react';",
  'src/sync/a.ts': "import '../pwa/share.ts';",
  'src/reader/a.ts': "import '../session/session.ts';",
  'scripts/tasks/a.ts': "import '../../e2e/support/app.ts';",
};
const ALLOWED = {
  'src/ui/edit/trash/a.ts': "import '../../add/import/texts.ts';\nimport '../texts.ts';",
  'src/reader/b.ts': "import '../session/ticker.ts';\nimport 'react';",
  'scripts/tasks/b.ts': "import '../../src/pwa/texts.ts';",
};

test('the linter refuses each planted import that breaks the folders’ order, and no other', () => {
  const root = mkdtempSync(join(tmpdir(), 'tumbler-lint-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ['biome.json', 'scripts/plugins/import-order.js'])
    cpSync(name, join(root, name));
  for (const [name, source] of Object.entries({ ...REFUSED, ...ALLOWED })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), source);
  }
  const biome = resolve('node_modules/@biomejs/biome/bin/biome');
  const { status, stdout } = spawnSync(
    process.execPath,
    [biome, 'lint', '--vcs-enabled=false', '--reporter=github'],
    { cwd: root, encoding: 'utf8' },
  );
  const refused = stdout.match(/(?<=^::error title=plugin,file=.*tumbler-lint-\w+\/)[^,]+/gm);
  expect([status, refused.sort()]).toEqual([1, Object.keys(REFUSED).sort()]);
});
