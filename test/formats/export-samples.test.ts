import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { deriveKey } from '../../src/cli/derive-key.ts';
import { toJsonAccount } from '../../src/cli/listing.ts';
import { readFile } from '../../src/formats/read-file.ts';
import { listedSamples, NO_SAMPLES, samplePath } from '../support/samples.ts';
import { confirmed } from './support.ts';

const folder = samplePath('exports');
const samples = listedSamples(folder, 'manifest.json');
if (samples.length === 0) test.skip(`export samples: ${NO_SAMPLES}`);

const EXPLANATIONS = {
  'bitwarden-account-restricted': /account.restricted/i,
  // The manifest opens it with a second file; Tumbler takes one file at a time.
  'steam-mafile-encrypted': /encrypted.*(maFile|Steam)|(maFile|Steam).*encrypted/i,
  'keepassxc-csv': /no two-factor accounts/,
};

// The manifest has the stored counter, the last one used; Tumbler keeps the next.
const STORES_USED_COUNTER = ['freeotp-plus-json', 'freeotp-1-xml'];

function expected({ format }, account) {
  // Icons are not imported, and the other two only quote the file.
  const { has_icon, secret_in_file, name_in_file, groups = [], ...members } = account;
  if (members.type === 'hotp' && STORES_USED_COUNTER.includes(format)) members.counter++;
  // A password manager's notes may hold other secrets, and are never taken.
  if (/^(?:bitwarden|1password|keepassxc)/.test(format)) members.note = undefined;
  // The manifest has the placeholder from the row's link, where Tumbler takes the row's user name.
  if (members.name === 'Strongbox') members.name = expect.stringMatching(/^(avtest2@|username2fa)/);
  return { ...members, groups: groups.toSorted() };
}

const actual = (account) => ({
  ...toJsonAccount(account),
  note: account.note,
  groups: (account.tags ?? []).toSorted(),
  favourite: account.pinned,
});

// Pictures need the browser's decoder, and are tested there.
for (const sample of samples.filter(({ file }) => !file.endsWith('.png'))) {
  test(sample.file, async () => {
    const bytes = new Uint8Array(readFileSync(`${folder}/${sample.file}`));
    const reading = readFile(bytes, { derive: deriveKey, password: sample.password ?? undefined });
    if (EXPLANATIONS[sample.format])
      return expect(reading).rejects.toThrow(EXPLANATIONS[sample.format]);
    const result = await reading;
    const [accounts, { skipped }] = [confirmed(result), result];
    const usable = sample.accounts.filter(({ secret, secret_text }) => secret ?? secret_text);
    expect(accounts.map(actual)).toEqual(usable.map((account) => expected(sample, account)));
    // Logins without a code are no entries; only those with an unusable secret are reported.
    const unusable = [
      ...sample.accounts.filter((account) => !usable.includes(account)).map(({ issuer }) => issuer),
      ...(String(sample.skipped).match(/\S+(?=: secret is not base32)/g) ?? []),
    ];
    expect(skipped.map(({ label }) => label)).toEqual(
      unusable.map((label) => expect.stringContaining(label)),
    );
  }, 180_000);
}
