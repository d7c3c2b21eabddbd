import { syncErrors } from '../../src/sync/errors.ts';
import { adoptVault, readVaultFiles, unlockAny } from '../../src/sync/join.ts';
import { newSyncState, putSyncState, readSyncState } from '../../src/sync/state.ts';
import { syncOnce } from '../../src/sync/sync-once.ts';
import { unlockVault } from '../../src/vault/access.ts';
import { addAccount } from '../../src/vault/accounts.ts';
import { cheapPassphrase, draft, MemoryStore, newVault } from '../support/vault.ts';

export const CONNECTION = {
  address: 'https://dav.example.com/',
  user: 'ida',
  password: 'server-password',
};

/** `failAt` makes that request from now fail; a write that fails leaves half a file. */
export class MemoryFolder {
  files = new Map();
  writes = 0;
  failAt = 0;

  #request() {
    if (--this.failAt === 0) throw syncErrors.unreachable();
  }
  async list() {
    this.#request();
    return [...this.files.keys()];
  }
  async read(id) {
    this.#request();
    return this.files.get(id);
  }
  async write(id, text) {
    this.files.set(id, text.slice(0, text.length / 2));
    this.#request();
    this.files.set(id, text);
    this.writes++;
  }
  async remove(id) {
    this.files.delete(id);
  }
}

export async function device(folder, { skew = 0, accounts = [] } = {}) {
  let ticks = 0;
  const { vault, reopen, store } = await newVault({ now: () => 1e12 + skew + ticks++ });
  for (const account of accounts) await addAccount(vault, account);
  const state = newSyncState(CONNECTION, 'device');
  const files = await readVaultFiles(folder);
  if (files.length > 0) await adoptVault(vault, await unlockAny(files, cheapPassphrase()), state);
  else await vault.change((change) => putSyncState(change, state));
  const sync = () => syncOnce(vault, folder, readSyncState(vault), 1);
  await sync();
  const accountsNow = () => [...vault.snapshot().accounts].sort((a, b) => a.id.localeCompare(b.id));
  return {
    vault,
    reopen,
    store,
    sync,
    id: state.deviceId,
    accounts: accountsNow,
    issuers: () =>
      accountsNow()
        .map(({ issuer }) => issuer)
        .sort(),
  };
}

export async function pair() {
  const folder = new MemoryFolder();
  const a = await device(folder, { accounts: [draft()] });
  const b = await device(folder);
  await a.sync();
  return { folder, a, b };
}

/** The vault as a copy of the device's storage gives it. */
export function cloneOf({ store }) {
  const copy = Object.assign(new MemoryStore(), structuredClone({ ...store }));
  return unlockVault({ store: copy, now: Date.now }, cheapPassphrase());
}
