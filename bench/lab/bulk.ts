import { planImport } from '../../src/account/import-plan.ts';
import { encodeUtf8 } from '../../src/crypto/bytes.ts';
import { deriveHere } from '../../src/crypto/derive.ts';
import { readFile } from '../../src/formats/read-file.ts';
import { createIndexedDbStore } from '../../src/pwa/indexeddb-store.ts';
import { parseDeviceFile } from '../../src/sync/device-file.ts';
import { mergeContents } from '../../src/sync/merge.ts';
import { createVault, installVault, unlockVault } from '../../src/vault/access.ts';
import { editAccounts } from '../../src/vault/accounts.ts';
import { writeBackup } from '../../src/vault/backup.ts';
import { type BackupFile, openBackupFile } from '../../src/vault/backup-file.ts';
import { importAccounts } from '../../src/vault/import.ts';
import { passphraseCredential } from '../../src/vault/passphrase.ts';
import type { Vault } from '../../src/vault/vault.ts';
import { makeLinks } from '../accounts.ts';
import { timed } from './timed.ts';

const options = { store: createIndexedDbStore(() => undefined), now: Date.now };
// No key is derived within a measured job.
const credential = passphraseCredential('benchmark', deriveHere, {
  memoryKiB: 8,
  passes: 1,
  lanes: 1,
});

type Work = () => Promise<unknown>;

function importing(vault: Vault, count: number): Work {
  const file = encodeUtf8(makeLinks(count).join('\n'));
  return async () => {
    const { accounts } = await readFile(file, { derive: deriveHere });
    const plan = planImport(vault.snapshot().accounts, accounts, (id) => vault.fieldsOf(id));
    if ((await importAccounts(vault, plan)).count !== count) throw new Error('Not all were stored');
  };
}

/** Another device's file, in which every account has been edited, is read, merged and stored. */
async function merging(vault: Vault): Promise<Work> {
  const { header, key, sealed } = await vault.sealPortable();
  const ids = vault.snapshot().accounts.map(({ id }) => id);
  await editAccounts(vault, ids, () => ({ note: 'edited' }));
  const { text } = await writeBackup(vault, { createdAt: 0 });
  await options.store.erase();
  const earlier = await installVault(options, header, key, sealed);
  return async () => {
    const { contents } = await openBackupFile(parseDeviceFile(text) as BackupFile, key);
    await earlier.change((change) => mergeContents(change, contents));
    if (earlier.snapshot().accounts.some(({ note }) => !note)) throw new Error('Not all merged');
  };
}

function unlocking(count: number): Work {
  return async () => {
    const { accounts } = (await unlockVault(options, credential)).snapshot();
    if (accounts.length !== count) throw new Error('Not all were opened');
  };
}

export type Job = 'Import' | 'Unlock' | 'Backup' | 'Merge';

let vault: Vault;
let prepared: Work;

export const bulk = {
  /** An import starts a new vault, which the other jobs then use. A merge must come last. */
  async prepare({ job, count }: { job: Job; count: number }): Promise<void> {
    if (job === 'Import') {
      await options.store.erase();
      vault = await createVault(options, credential);
      prepared = importing(vault, count);
    } else if (job === 'Unlock') prepared = unlocking(count);
    else if (job === 'Backup') prepared = () => writeBackup(vault, { createdAt: 0 });
    else prepared = await merging(vault);
  },
  run: (): Promise<number> => timed(prepared),
};
