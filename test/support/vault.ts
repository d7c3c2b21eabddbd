import { planImport } from '../../src/account/import-plan.ts';
import { addedServiceCodes } from '../../src/account/service-codes.ts';
import { deriveHere } from '../../src/crypto/derive.ts';
import { readFile } from '../../src/formats/read-file.ts';
import { createVault, unlockVault } from '../../src/vault/access.ts';
import { editAccount, emptyTrash, setServiceCodes } from '../../src/vault/accounts.ts';
import { makeBackup, unlockBackup } from '../../src/vault/backup.ts';
import { parseBackupFile } from '../../src/vault/backup-file.ts';
import { vaultErrors } from '../../src/vault/errors.ts';
import { importAccounts } from '../../src/vault/import.ts';
import { passphraseCredential } from '../../src/vault/passphrase.ts';

export const PASSPHRASE = 'correct horse battery';

/** Real Argon2id, at a cost that lets a test open hundreds of vaults. */
export const cheapPassphrase = (passphrase = PASSPHRASE) =>
  passphraseCredential(passphrase, deriveHere, { memoryKiB: 32, passes: 1, lanes: 1 });

/** Keeps the VaultStore contract in memory, with its state open to tests. */
export class MemoryStore {
  header = undefined;
  revision = 0;
  records = new Map();
  #queue = Promise.resolve();

  async read(sinceRevision) {
    const records = [...this.records.values()].filter(({ revision }) => revision > sinceRevision);
    return structuredClone({ header: this.header, revision: this.revision, records });
  }

  async commit({ baseRevision, header, records }) {
    if (baseRevision !== this.revision) throw vaultErrors.conflict();
    this.revision++;
    this.header = structuredClone(header);
    for (const { id, data } of records) {
      this.records.set(id, { id, data: data.slice(), revision: this.revision });
    }
  }

  async erase() {
    Object.assign(this, { header: undefined, revision: 0, records: new Map() });
  }

  exclusively(task) {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }
}

export async function newVault({ now = Date.now, store = new MemoryStore() } = {}) {
  const options = { store, now };
  const vault = await createVault(options, cheapPassphrase());
  return {
    vault,
    store,
    reopen: (passphrase) => unlockVault(options, cheapPassphrase(passphrase)),
  };
}

export const draft = (overrides = {}) => ({
  type: 'totp',
  issuer: 'Larkmail',
  name: 'ida@example.com',
  secret: 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ',
  algorithm: 'SHA-1',
  digits: 6,
  period: 30,
  counter: 0,
  ...overrides,
});

export const backUp = async (vault, now = 1) =>
  (await makeBackup(vault, now, cheapPassphrase())).text;

export const openBackup = async (text, proof = cheapPassphrase()) =>
  unlockBackup(parseBackupFile(JSON.parse(text)), proof);

/** Imports what the preview would tick. */
export function importDrafts(vault, drafts) {
  const plan = planImport(vault.snapshot().accounts, drafts, (id) => vault.fieldsOf(id));
  return importAccounts(
    vault,
    plan.filter(({ duplicate }) => !duplicate),
  );
}

export async function importBackup(vault, text) {
  const options = { derive: deriveHere, password: PASSPHRASE };
  return importDrafts(vault, (await readFile(new TextEncoder().encode(text), options)).accounts);
}

export const addCodes = (vault, id, codes) =>
  setServiceCodes(vault, id, addedServiceCodes(vault.account(id).serviceCodes, codes));

export async function erase(vault, id) {
  await editAccount(vault, id, { trashed: true });
  await emptyTrash(vault, [id]);
}

/** From a frozen copy of what IndexedDB held. */
export function storeFrom(text) {
  const { head, records } = JSON.parse(text);
  const store = Object.assign(new MemoryStore(), { header: head.header, revision: head.revision });
  for (const record of records)
    store.records.set(record.id, {
      ...record,
      data: Uint8Array.from(Buffer.from(record.data, 'base64')),
    });
  return store;
}

export const byIssuer = (accounts) => [...accounts].sort((a, b) => (a.issuer < b.issuer ? -1 : 1));
