import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../support/property-runs.ts';
import { FAULTS } from './faults.ts';
import { keepsTheRules } from './stories.ts';

// 150 stories in `npm test`, and 10,000 in `npm run fuzz`.
const settings = process.env.TUMBLER_FUZZ_FACTOR ? runs(21, 500) : runs(21, 150);

test(
  'three devices keep the rules, whatever their users do',
  () => fc.assert(keepsTheRules, settings),
  settings.numRuns * 2_000,
);

const step = (who, action, pick, ...next) => ({ who, action, service: 'Counter', pick, next });

test('a key’s correction beats an old export, though the key was replaced and erased in between', () => {
  const steps = [
    step(0, 'correct', 1, 'connect'),
    step(2, 'connect', 0),
    step(2, 'newKey', 1, 'delete'),
    step(2, 'importExport', 0, 'emptyTrash', 'sync'),
  ];
  const story = { randomness: 266121644, inStep: 0, hasAccounts: true, skews: [0, 0, 0], steps };
  return fc.assert(keepsTheRules, { numRuns: 1, examples: [[story]] });
});

test('a second erasure counts, though the account has meanwhile outlived the first', () => {
  const steps = [
    step(1, 'add', 0, 'sync', 'undo'),
    step(2, 'newKey', 1),
    step(2, 'delete', 0, 'emptyTrash'),
    step(1, 'delete', 0, 'emptyTrash'),
  ];
  const story = { randomness: 840272989, inStep: 3, hasAccounts: true, skews: [0, 0, 0], steps };
  return fc.assert(keepsTheRules, { numRuns: 1, examples: [[story]] });
});

test.each(Object.entries(FAULTS))('the fault “%s” can still be planted', (_, [, file, sound]) => {
  expect(readFileSync(`src/${file}`, 'utf8')).toContain(sound);
});
