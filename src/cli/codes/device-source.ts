import { decryptWith } from '../../crypto/seal.ts';
import { syncInBackground } from '../agent/start.ts';
import { createHost } from '../device/host.ts';
import { openDevice } from '../device/open.ts';
import { forTerminal } from '../device/wording.ts';
import { nodeDecrypt } from '../node-decrypt.ts';
import type { CodeSource } from './source.ts';
import { vaultSource } from './vault-source.ts';

/** Syncs only afterwards, so that the code does not wait and a spent counter goes along. */
export async function withDeviceSource(
  env: NodeJS.ProcessEnv,
  use: (source: CodeSource) => Promise<void>,
): Promise<void> {
  decryptWith(nodeDecrypt);
  const vault = await openDevice(env);
  try {
    await use(vaultSource(vault, createHost(env).clock));
  } catch (error) {
    throw forTerminal(error, env);
  } finally {
    // Also after a refusal: the account may be one that the next sync brings.
    await syncInBackground(vault, env);
  }
}
