import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deriveKey } from '../../src/cli/derive-key.ts';
import { toJsonAccount } from '../../src/cli/listing.ts';
import { readPicture } from '../../src/cli/read-picture.ts';
import { looksLikeExport } from '../../src/formats/looks-like-link.ts';
import { readFile } from '../../src/formats/read-file.ts';
import { readText } from '../../src/formats/read-text.ts';
import { generateCode } from '../../src/otp/generator.ts';
import { listedSamples, NO_SAMPLES, samplePath } from '../support/samples.ts';
import { confirmed } from './support.ts';

const samples = ['reports', 'reports-2'].flatMap((folder) => {
  const entries = listedSamples(folder, 'manifest.json');
  return entries.map((entry) => ({ ...entry, path: samplePath(folder, entry.file) }));
});
if (samples.length === 0) test.skip(`samples from public reports: ${NO_SAMPLES}`);

async function expectSample({ accounts, orRefusalNaming }, reading) {
  const result = await reading.catch((error) => error);
  const refusal = result instanceof Error ? result : undefined;
  const wrapped = result.accounts && confirmed(result).length === 0 && result.skipped[0]?.reason;
  if (orRefusalNaming && (refusal || wrapped))
    return expect((refusal || wrapped).message).toMatch(new RegExp(orRefusalNaming));
  if (refusal) throw refusal;
  const found = [];
  for (const account of confirmed(result)) {
    const code = await generateCode(account, { time: 1_700_000_000 });
    found.push({ ...toJsonAccount(account), code });
  }
  const byLabel = (list) =>
    list.toSorted((a, b) => `${a.issuer}|${a.name}`.localeCompare(`${b.issuer}|${b.name}`));
  expect(byLabel(found)).toMatchObject(byLabel(accounts));
  expect(result.skipped).toEqual([]);
}

// Backup codes and picture files never reach the readers.
const isForReaders = ({ file, backupCodes }) => !backupCodes && !/\.(?:heic|png)$/.test(file);
// Whatever refusal their manifest would allow, these are read.
const MUST_READ = /^(?:step-two-1|battlenet-1|mafile-|links-rtf|qr-block|data-address|open-auth)/;

for (const { path, ...entry } of samples.filter(isForReaders)) {
  test(entry.file, async () => {
    const sample = MUST_READ.test(entry.file) ? { accounts: entry.accounts } : entry;
    const options = { derive: deriveKey, password: entry.password, readPicture };
    const read = (content) => readFile(new Uint8Array(Buffer.from(content)), options);
    const bytes = readFileSync(path);
    await expectSample(sample, read(bytes));
    if (!entry.paste) return;
    // A field turns line breaks into spaces.
    for (const text of [String(bytes).trim(), String(bytes).replaceAll('\n', ' ')])
      await expectSample(sample, looksLikeExport(text) ? read(text) : readText(text));
  });
}
