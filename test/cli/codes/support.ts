import { join } from 'node:path';
import { createHost, vaultOptionsOf } from '../../../src/cli/device/host.ts';
import { createVault } from '../../../src/vault/access.ts';
import { cheapPassphrase, importDrafts, PASSPHRASE } from '../../support/vault.ts';

/** Puts a vault in a new home, and gives the variables that open it. */
export async function homeWith(folder, name, drafts) {
  const env = { TUMBLER_HOME: join(folder, name), TUMBLER_PASSWORD: PASSPHRASE };
  const vault = await createVault(vaultOptionsOf(createHost(env)), cheapPassphrase());
  await importDrafts(vault, drafts);
  return env;
}
