import type { Host } from '../../core/host.ts';
import { platform } from '../../sync/platform.ts';
import { passphraseCredential } from '../../vault/passphrase.ts';
import type { VaultOptions } from '../../vault/vault.ts';
import { deriveKey } from '../derive-key.ts';
import { DiskStore } from './disk-store.ts';
import { vaultFolder } from './home.ts';
import { withSyncLock } from './sync-lock.ts';

/** The core's host in a terminal, over the copy in the home. */
export function createHost(env: NodeJS.ProcessEnv): Host {
  const folder = vaultFolder(env);
  // Node may reach any server, so a failure is never one of CORS.
  platform.hostAccess = { has: async () => true, ask: async () => true };
  return {
    store: new DiskStore(folder),
    clock: { now: () => Date.now(), steady: () => performance.now() },
    visibility: { isVisible: () => true, subscribe: () => () => undefined },
    withSyncLock: (task) => withSyncLock(folder, task),
    passphrase: (passphrase) => passphraseCredential(passphrase, deriveKey),
  };
}

export const vaultOptionsOf = ({ store, clock }: Host): VaultOptions => ({ store, now: clock.now });
