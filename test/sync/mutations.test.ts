import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CatalogException } from '../../src/i18n/exception.ts';
import { connectionCode, readConnectionCode } from '../../src/sync/connection.ts';
import { readVaultFiles, unlockAny } from '../../src/sync/join.ts';
import { mergePeerFile } from '../../src/sync/peer-file.ts';
import { readSyncState } from '../../src/sync/state.ts';
import { parseListing } from '../../src/sync/stores/webdav.ts';
import { addAccount } from '../../src/vault/accounts.ts';
import { mutationsOf } from '../support/mutation.ts';
import { runs } from '../support/property-runs.ts';
import { cheapPassphrase, draft } from '../support/vault.ts';
import { CONNECTION, pair } from './support.ts';

function orRefusal(parse) {
  try {
    return parse();
  } catch (error) {
    expect(error).toBeInstanceOf(CatalogException);
    return undefined;
  }
}

test('a damaged listing gives device ids or a catalogued error', () => {
  const href = (id) =>
    `<D:response><D:href>/dav/tumbler-sync-${id.repeat(32)}.json</D:href></D:response>`;
  const listing = `<?xml version="1.0"?><D:multistatus xmlns:D="DAV:">${href('a')}${href('b')}</D:multistatus>`;
  expect(parseListing({ status: 207, text: listing })).toHaveLength(2);
  const property = fc.property(mutationsOf(listing), (bytes) => {
    for (const id of orRefusal(() => parseListing({ status: 207, text: String(bytes) })) ?? [])
      expect(id).toMatch(/^[0-9a-f]{32}$/);
  });
  fc.assert(property, runs(11, 1000));
});

test('a damaged connection code gives an HTTPS address or a catalogued error', () => {
  const property = fc.property(mutationsOf(connectionCode(CONNECTION)), (bytes) => {
    const connection = orRefusal(() => readConnectionCode(String(bytes)));
    expect(connection?.address ?? 'https://').toMatch(/^https:\/\//);
  });
  fc.assert(property, runs(12, 1000));
});

test('a damaged device file is reported and changes no account, and joins nobody', async () => {
  const { folder, a, b } = await pair();
  await addAccount(b.vault, draft({ issuer: 'Second' }));
  await b.sync();
  const sound = JSON.parse(folder.files.get(b.id));
  const before = a.accounts();
  const means = (text) => {
    try {
      return JSON.stringify(JSON.parse(text));
    } catch {
      return undefined;
    }
  };
  const property = fc.asyncProperty(mutationsOf(sound), async (bytes) => {
    fc.pre(means(String(bytes)) !== JSON.stringify(sound));
    folder.files = new Map([[b.id, String(bytes)]]);
    const report = { warnings: [], newKeyFiles: [], joinableFiles: [], unmerged: new Map() };
    await mergePeerFile({ vault: a.vault, folder, state: readSyncState(a.vault), ...report }, b.id);
    expect(report.warnings).toHaveLength(1);
    expect(a.accounts()).toEqual(before);
    const joining = readVaultFiles(folder).then((files) => unlockAny(files, cheapPassphrase()));
    await expect(joining).rejects.toBeInstanceOf(CatalogException);
  });
  await fc.assert(property, runs(13, 300));
});
