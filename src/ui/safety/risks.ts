import type { FolderState } from '../../session/auto-backup.ts';
import { DAY_MS } from '../../vault/held.ts';
import { readPreference, writePreference } from '../../vault/preferences.ts';
import type { Vault } from '../../vault/vault.ts';
import { showProblem } from '../kit/toast.ts';
import type { Safety } from './use-safety.ts';

/** How long "Not now" keeps each risk quiet. It stores the name in the vault, so none may change. */
const QUIET_DAYS = { blocked: 1, failed: 1, unprotected: 3, noRecovery: 30, notPersistent: 30 };

export type Risk = keyof typeof QUIET_DAYS;

/** The gravest risk that the user can do something about. */
export function gravestRisk(
  { hasAccounts, unprotected, hasRecoveryCode, persistent }: Safety,
  { health }: FolderState,
): Risk | undefined {
  if (!hasAccounts) return undefined;
  if (health === 'blocked' || health === 'failed') return health;
  // A working folder is about to take them.
  if (unprotected.length > 0 && health === 'off') return 'unprotected';
  if (!hasRecoveryCode) return 'noRecovery';
  return persistent === false ? 'notPersistent' : undefined;
}

export const isPutOff = (vault: Vault, risk: Risk): boolean =>
  readPreference(vault, 'noticePutOff') === risk &&
  // Either way round, so that a clock once set ahead does not silence it for years.
  Math.abs(Date.now() - readPreference(vault, 'noticePutOffAt')) < QUIET_DAYS[risk] * DAY_MS;

export const putOffRisk = (vault: Vault, risk: Risk): Promise<unknown> =>
  Promise.all([
    writePreference(vault, 'noticePutOffAt', Date.now()),
    writePreference(vault, 'noticePutOff', risk),
  ]).catch(showProblem);
