import { mustKeepOldCode, type SiteStatus, siteStatus } from '../../core/site-status.ts';
import type { Message } from '../../i18n/message.ts';
import type { FolderState } from '../../pwa/auto-backup.ts';
import { delivery } from '../../pwa/install.ts';
import { syncErrors } from '../../sync/errors.ts';
import { type BackupStatus, backupStatus, coverageOf } from '../../vault/backup-status.ts';
import {
  confirmedCodes,
  hasUnconfirmedCode,
  hasUntypedPassphrase,
  listIn,
} from '../../vault/header.ts';
import { unnoticedDeletions } from '../../vault/trash-copies.ts';
import type { Vault } from '../../vault/vault.ts';
import { unreadWarnings, type Warning } from '../../vault/warnings.ts';
import { safetyTexts } from './texts.ts';

/** The facts about the vault's safety that are not stored in it. */
interface Surroundings {
  readonly folder: FolderState;
  /** The key of the error that ended the last round of sync. */
  readonly syncProblem: string | undefined;
  readonly isOnline: boolean;
  /** Whether the browser has promised to keep the storage; `undefined` until it has answered. */
  readonly persistent: boolean | undefined;
}

interface RiskRule {
  /** Its notice goes before that of a wrong clock, or after that of an update. Others go between. */
  readonly rank?: 'first' | 'last';
  /** Settings says "Needs attention" for backups. */
  readonly needsAttention?: true;
  /** Makes it a reminder, which "Not now" hides for this long. Others return at the next unlock. */
  readonly quietDays?: number;
}

const RULES = {
  erased: { rank: 'first', needsAttention: true },
  damagedBackup: { rank: 'first', needsAttention: true },
  unsealedBackup: { rank: 'first', needsAttention: true },
  keyReplaced: { rank: 'first', needsAttention: true },
  connectionUnread: { needsAttention: true },
  damaged: { rank: 'first', needsAttention: true },
  siteStep: { needsAttention: true },
  oldCode: { needsAttention: true },
  sync: { needsAttention: true },
  blocked: { needsAttention: true, quietDays: 1 },
  failed: { needsAttention: true, quietDays: 1 },
  deleted: {},
  newPassphrase: {},
  unsupported: { rank: 'last' },
  unprotected: { rank: 'last', quietDays: 3 },
  noRecovery: { rank: 'last', quietDays: 30 },
  notPersistent: { rank: 'last', quietDays: 30 },
} satisfies Record<string, RiskRule>;

/** "Not now" stores a reminder's name in the vault, so never rename one. */
export type RiskName = keyof typeof RULES;

export interface Risk extends RiskRule {
  readonly name: RiskName;
  /** Ids of what is at risk. A new id brings back a notice that "Not now" has hidden. */
  readonly about: readonly string[];
  /** It will end by itself, so it needs no notice. */
  readonly isTemporary?: boolean;
}

/** A sentence of `safetyTexts` that explains how the backups stand. */
type BackupDetail =
  | 'onSite'
  | 'inSyncFolder'
  | 'outdated'
  | 'unchecked'
  | 'lastBackup'
  | 'inUndatedFile'
  | 'noBackup';

export interface SafetyState extends BackupStatus, Surroundings {
  /** Whether the storage is gone, and the vault left only in memory. */
  readonly isErased: boolean;
  readonly hasAccounts: boolean;
  /** Whether the user has confirmed a recovery code. */
  readonly hasRecoveryCode: boolean;
  /** Whether a code was shown and works, but may never have been written down. */
  readonly hasUnconfirmedCode: boolean;
  /** Whether synced devices have made different recovery codes. */
  readonly hasSeveralCodes: boolean;
  readonly site: SiteStatus | undefined;
  readonly damagedCount: number;
  readonly unsupportedCount: number;
  readonly warnings: readonly Warning[];
  readonly backupDetails: readonly BackupDetail[];
  /** The gravest first. */
  readonly risks: readonly Risk[];
}

const OUTAGES = [syncErrors.unreachable, syncErrors.unreachable_or_local, syncErrors.local_network];

function backupDetailsOf(
  status: BackupStatus,
  hasAccounts: boolean,
  isOnSite: boolean,
): BackupDetail[] {
  const { madeAt, doubt, isInSyncFolder, unprotected } = status;
  const isAllCovered = hasAccounts && unprotected.length === 0;
  const copy = isOnSite ? 'onSite' : 'inSyncFolder';
  const inFolder: BackupDetail[] = isInSyncFolder && isAllCovered ? [copy] : [];
  if (doubt) return [...inFolder, doubt];
  if (madeAt !== undefined) return [...inFolder, 'lastBackup'];
  if (isInSyncFolder) return inFolder;
  // Earlier releases also counted a file that had no seal, and so no date.
  return [isAllCovered ? 'inUndatedFile' : 'noBackup'];
}

const riskIf = (
  applies: boolean,
  name: RiskName,
  about: string[] = [],
  isTemporary = false,
): Risk[] => (applies ? [{ name, about, isTemporary, ...RULES[name] }] : []);

/** All that the list's notice, Settings and the sheets say about the safety of the accounts. */
export function safetyState(vault: Vault, surroundings: Surroundings): SafetyState {
  const { folder, syncProblem = '', isOnline, persistent } = surroundings;
  const { header, isErased } = vault;
  const { accounts, damagedCount, unsupportedCount } = vault.snapshot();
  const status = backupStatus(vault);
  const warnings = unreadWarnings(vault);
  const hasAccounts = accounts.some(({ trashed }) => !trashed);
  const codes = confirmedCodes(header).length;
  const { slotIds, secretIds } = coverageOf(header, status.unprotected);
  const slots = slotIds.join('+');
  const atRisk = [slots, ...secretIds];
  const isOffline = !isOnline && OUTAGES.some(({ key }) => key === syncProblem);
  const isSyncFailing = syncProblem !== '' && syncProblem !== syncErrors.busy.key;
  const site = siteStatus(vault);
  const isSiteReady = site?.standing === 'good' || site?.standing === 'waiting';
  const isOnItsWay = isSiteReady && !site.isOnThisComputer && syncProblem === '';
  const isSyncHealthy = (!site || isSiteReady) && (!isSyncFailing || isOffline);
  const isBackedUpBySync = isSyncHealthy && (status.isInSyncFolder || isOnItsWay);
  return {
    site,
    ...status,
    ...surroundings,
    isErased,
    hasAccounts,
    hasRecoveryCode: codes > 0,
    hasUnconfirmedCode: hasUnconfirmedCode(header),
    hasSeveralCodes: codes + listIn(header, 'otherRecoveryIds').length > 1,
    damagedCount,
    unsupportedCount,
    warnings,
    backupDetails: backupDetailsOf(status, hasAccounts, site !== undefined),
    risks: [
      ...riskIf(isErased, 'erased'),
      ...warnings.flatMap((warning) => riskIf(true, warning)),
      ...riskIf(damagedCount > 0, 'damaged', [String(damagedCount)]),
      ...riskIf(site !== undefined && !isSiteReady, 'siteStep', site && [site.standing]),
      ...riskIf(site !== undefined && mustKeepOldCode(site, syncProblem), 'oldCode', [slots]),
      ...riskIf(isSyncFailing, 'sync', [syncProblem], isOffline),
      ...riskIf(hasAccounts && folder.health === 'blocked', 'blocked', atRisk),
      ...riskIf(hasAccounts && folder.health === 'failed', 'failed', atRisk),
      ...riskIf(unnoticedDeletions(vault, accounts).length > 0, 'deleted'),
      ...riskIf(hasUntypedPassphrase(header), 'newPassphrase', [slots]),
      ...riskIf(unsupportedCount > 0, 'unsupported', [String(unsupportedCount)]),
      ...riskIf(secretIds.length > 0, 'unprotected', atRisk, folder.health === 'on' || isOnItsWay),
      ...riskIf(hasAccounts && codes === 0, 'noRecovery', [slots]),
      ...riskIf(hasAccounts && persistent === false && !isBackedUpBySync, 'notPersistent', [
        'storage',
      ]),
    ],
  };
}

/** When storage that is not persistent may go. An extension's does not end with a private window. */
export const whenErased = (): Message =>
  delivery.isPackaged ? safetyTexts.spaceRunsLow() : safetyTexts.notPersistentDetail();
