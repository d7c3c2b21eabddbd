import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { typeCheck } from '../support/type-check.ts';

// Inside the project, so that examples find its dependencies.
mkdirSync('test-results', { recursive: true });
const scratch = mkdtempSync(resolve('test-results/examples-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const CLAIM = /^( *)(\S.*); +\/\/ => (.+)$/gm;

/** Turns each `expression; // => literal` into an assertion, all of which must be reached. */
function withAssertions(code) {
  const checked = code.replace(CLAIM, '$1expect($2).toEqual($3);');
  expect(checked, 'a claim that is not `expression; // => literal`').not.toMatch(/\/\/ *=>/);
  return `import { expect } from 'vitest';\n${checked}`;
}

describe.each(['docs/library.md', 'docs/service.md', 'docs/i18n.md', 'README.md'])('%s', (path) => {
  const page = basename(path, '.md');
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const examples = [...text.matchAll(/^ *```ts\r?\n(.*?)^ *```/gms)].map((match) => ({
    line: text.slice(0, match.index).split('\n').length,
    code: match[1],
  }));

  test('has examples, and they type-check', () => {
    expect(examples).not.toEqual([]);
    const folder = join(scratch, page);
    mkdirSync(folder);
    for (const { line, code } of examples) writeFileSync(join(folder, `line-${line}.ts`), code);
    const paths = { 'tumbler-authenticator/*': [resolve('src/*/index.ts')] };
    expect(typeCheck(folder, { paths, allowImportingTsExtensions: true, skipLibCheck: true })).toBe(
      '',
    );
  });

  test.each(examples)('the example at line $line does what it says', async ({ line, code }) => {
    const file = join(scratch, `${page}-${line}.ts`);
    writeFileSync(file, withAssertions(code));
    await import(file);
    // One more assertion than claims: withAssertions makes its own.
    const claims = code.match(CLAIM)?.length ?? 0;
    expect(expect.getState().assertionCalls).toBeGreaterThanOrEqual(claims + 1);
  });
});
