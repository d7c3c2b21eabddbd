import type { Message } from '../../i18n/message.ts';
import { syncErrors } from '../../sync/errors.ts';
import { folderTexts } from '../backup/folder/texts.ts';
import { protectTexts } from '../backup/protect/texts.ts';
import { type RiskName, type SafetyState, whenErased } from '../backup/safety-state.ts';
import { safetyTexts, stepTexts } from '../backup/texts.ts';
import { syncTexts } from '../devices/sync/texts.ts';
import { isolate } from '../kit/language.ts';
import { listTexts } from '../list/texts.ts';
import { warningTexts } from '../shared/warnings/texts.ts';

/** A sheet in which something is mended. */
export type Remedy =
  'protect' | 'file' | 'automatic' | 'code' | 'folder' | 'passphrase' | 'storage';

export interface Step {
  readonly label: Message;
  /** `read` marks the first warning as read. */
  readonly remedy: Remedy | 'read';
}

/** The risks that are about backups, and two doubts about the recovery code that get no notice. */
export type Problem =
  Exclude<RiskName, 'deleted' | 'unsupported'> | 'unconfirmedCode' | 'severalCodes';

export interface Finding {
  readonly name: Problem | 'fine';
  readonly tone: 'fine' | 'waiting' | 'risk';
  readonly status: Message;
  readonly details: readonly Message[];
  readonly step?: Step;
}

function syncTrouble({ syncProblem, site, unprotected }: SafetyState): Message {
  if (syncProblem === syncErrors.removed.key) return syncTexts.removed();
  if (!site) return syncTexts.troubled();
  const isBehind = site.standing !== 'good' || unprotected.length > 0;
  return isBehind ? syncTexts.notBackedUp() : syncTexts.siteTroubled();
}

/** What the list's notice and "Backup and devices" both say of a risk. */
export function findingFor(name: Problem, state: SafetyState): Finding {
  const { folder, site, unprotected, hasRecoveryCode, hasUnconfirmedCode } = state;
  const risk = (
    status: Message,
    step?: [Message, Step['remedy']],
    ...details: Message[]
  ): Finding => ({
    name,
    tone: 'risk',
    status,
    details,
    step: step && { label: step[0], remedy: step[1] },
  });
  const warning = (status: Message, detail: Message): Finding =>
    risk(status, [warningTexts.gotIt(), 'read'], detail);
  const protect = hasRecoveryCode ? stepTexts.backUp() : protectTexts.title();

  switch (name) {
    case 'erased':
      return risk(safetyTexts.storageErased(), [stepTexts.backUp(), 'file'], safetyTexts.erased());
    case 'damagedBackup':
    case 'unsealedBackup':
      return warning(safetyTexts.mayBeMissing(), warningTexts[name]());
    case 'keyReplaced':
      return warning(safetyTexts.oldBackups(), warningTexts[name]());
    case 'connectionUnread':
      return warning(safetyTexts.notConnected(), warningTexts[name]());
    case 'damaged':
      return risk(
        safetyTexts.mayBeMissing(),
        undefined,
        listTexts.damaged({ count: state.damagedCount }),
      );
    case 'siteStep':
      return risk(syncTexts.notBackedUp(), [stepTexts.review(), 'automatic']);
    case 'oldCode':
      return risk(syncTexts.keepOldCode(), [stepTexts.review(), 'automatic']);
    case 'sync':
      return risk(syncTrouble(state), [stepTexts.review(), 'automatic']);
    case 'blocked':
    case 'failed': {
      const named = { folder: isolate(folder.health === 'off' ? '' : folder.folder.name) };
      return risk(folderTexts[name](named), [stepTexts.review(), 'folder']);
    }
    case 'newPassphrase':
      return risk(syncTexts.passphraseChanged(), [stepTexts.typePassphrase(), 'passphrase']);
    case 'unprotected':
      return risk(
        safetyTexts.unprotected({ count: unprotected.length }),
        [protect, 'protect'],
        ...(site?.isOnThisComputer ? [syncTexts.onThisComputer()] : []),
      );
    case 'noRecovery':
      return hasUnconfirmedCode
        ? risk(safetyTexts.noConfirmedCode(), [protect, 'protect'], safetyTexts.unconfirmedCode())
        : risk(safetyTexts.noRecovery(), [protect, 'protect'], safetyTexts.recoveryDetail());
    case 'unconfirmedCode':
      return risk(
        safetyTexts.whichCode(),
        [stepTexts.newCode(), 'code'],
        safetyTexts.unconfirmedCode(),
      );
    case 'severalCodes':
      return risk(
        safetyTexts.whichCode(),
        [stepTexts.newCode(), 'code'],
        safetyTexts.severalCodes(),
      );
    case 'notPersistent':
      return risk(safetyTexts.notPersistent(), [stepTexts.keep(), 'storage'], whenErased());
  }
}

interface Advice extends Finding {
  /** The lesser problems, the gravest first. */
  readonly others: readonly Finding[];
}

/** The one status line and the one next step of "Backup and devices". */
export function safetyAdvice(state: SafetyState, formatDate: (at: number) => string): Advice {
  const { risks, madeAt, hasAccounts, hasUnconfirmedCode, hasSeveralCodes } = state;
  const backupDetails = state.backupDetails.map((detail) =>
    detail === 'lastBackup'
      ? safetyTexts.lastBackup({ date: formatDate(madeAt ?? 0) })
      : safetyTexts[detail](),
  );
  const findings = risks.flatMap(({ name, isTemporary }): Finding[] => {
    if (name === 'deleted' || name === 'unsupported') return [];
    const finding = findingFor(name, state);
    if (name !== 'unprotected') return isTemporary ? [] : [finding];
    if (isTemporary)
      return [{ ...finding, tone: 'waiting', details: [safetyTexts.onItsWay()], step: undefined }];
    return [finding.details.length > 0 ? finding : { ...finding, details: backupDetails }];
  });
  if (hasUnconfirmedCode && !risks.some(({ name }) => name === 'noRecovery'))
    findings.push(findingFor('unconfirmedCode', state));
  if (hasSeveralCodes) findings.push(findingFor('severalCodes', state));

  const [gravest, ...others] = findings;
  // Nothing mends a damaged record, and it must not hide the step for the rest.
  if (gravest?.name === 'damaged')
    return { ...gravest, step: others.find(({ step }) => step)?.step, others };
  // These rank beneath accounts that are not backed up, so there are none.
  if (gravest?.name === 'noRecovery' || gravest?.name === 'notPersistent')
    return { ...gravest, details: [safetyTexts.stillProtected(), ...gravest.details], others };
  if (gravest) return { ...gravest, others };
  return {
    name: 'fine',
    tone: hasAccounts ? 'fine' : 'waiting',
    status: hasAccounts ? safetyTexts.allProtected() : safetyTexts.nothingToProtect(),
    details: hasAccounts ? backupDetails : [],
    others,
  };
}
