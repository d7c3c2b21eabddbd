import type { Host } from '../../core/host.ts';
import { clearBackOff, runRound } from '../../core/sync-loop.ts';
import { CatalogException } from '../../i18n/exception.ts';
import type { Message } from '../../i18n/message.ts';
import type { Vault } from '../../vault/vault.ts';
import { noteRound } from '../agent/sync-warning.ts';
import { whyCutOff } from './notices.ts';
import { deviceTexts } from './texts.ts';

/** A round that the user waits for. Resolves to why nothing could be sent, if that is so. */
export async function syncNow(host: Host, vault: Vault): Promise<Message | undefined> {
  await clearBackOff(vault);
  const { signal } = new AbortController();
  const { failure, status } = await host.withSyncLock(() => runRound(vault, host.clock, signal));
  await noteRound(vault, status.problem);
  const cutOff = whyCutOff(vault);
  if (cutOff || !failure) return cutOff;
  return failure instanceof CatalogException ? failure : deviceTexts.tryLater();
}
