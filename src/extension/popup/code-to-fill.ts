import type { Account } from '../../account/account.ts';
import { correctedNow } from '../../core/clock.ts';
import { codesOf } from '../../core/code-cache.ts';
import { type CounterCodes, currentCode } from '../../core/codes.ts';
import type { Session } from '../../core/session.ts';
import { isAllButOver } from '../../ui/shared/countdown.tsx';
import { vaultErrors } from '../../vault/errors.ts';
import type { Vault } from '../../vault/vault.ts';

const SYNC_PATIENCE_MS = 2_000;

interface CodeSource {
  readonly session: Session;
  readonly vault: Vault;
  readonly counterCodes: CounterCodes;
  onWait(): void;
}

/** The account as it is now, since a lock or a sync may come at any moment. */
function presentAccount({ session, vault }: CodeSource, id: string): Account {
  if (!session.isStillOpen() || vault.isLocked) throw vaultErrors.locked();
  const account = vault.account(id);
  if (!account || account.trashed) throw vaultErrors.account_gone();
  return account;
}

async function timedCode(source: CodeSource, { id, period }: Account): Promise<string> {
  const { session, vault } = source;
  const now = correctedNow(session.host.clock, vault);
  if (!isAllButOver(Math.floor(now / 1000), period))
    return currentCode(session, presentAccount(source, id));
  source.onWait();
  await new Promise((resolve) => setTimeout(resolve, period * 1000 - (now % (period * 1000))));
  // A timer can fire a little early, so the clock is read again.
  return timedCode(source, presentAccount(source, id));
}

/** A code that the row already shows has had its counter saved, and is the one to fill. */
async function counterCode(source: CodeSource, account: Account): Promise<string> {
  const { session, counterCodes } = source;
  const shown = counterCodes.shownCounter(account);
  if (shown !== undefined) return codesOf(account).load(shown);
  // Nothing syncs while the extension is closed, and another device may have spent this counter.
  await Promise.race([
    session.syncRunner.syncFirst().catch(() => undefined),
    new Promise((resolve) => setTimeout(resolve, SYNC_PATIENCE_MS)),
  ]);
  return counterCodes.next(presentAccount(source, account.id).id);
}

/** A code that will still be good when it is submitted. Rejects if the vault locks meanwhile. */
export async function codeToFill(source: CodeSource, id: string): Promise<string> {
  const account = presentAccount(source, id);
  const code = await (account.type === 'hotp' ? counterCode : timedCode)(source, account);
  presentAccount(source, id);
  return code;
}
