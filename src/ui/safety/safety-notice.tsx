import { ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Message } from '../../i18n/message.ts';
import type { FolderState } from '../../session/auto-backup.ts';
import { DAY_MS } from '../../vault/held.ts';
import { isolate, useText } from '../kit/language.ts';
import { Notice } from '../kit/notice.tsx';
import { onDemand } from '../kit/on-demand.tsx';
import { useStore } from '../kit/use-store.ts';
import { usePreference, useSession } from '../shared/session-hooks.ts';
import { sheetOverList } from '../shared/sheet-over-list.ts';
import { folderTexts } from './folder-backup/texts.ts';
import { safetyTexts } from './texts.ts';
import { type Safety, useSafety } from './use-safety.ts';

const BackupSheet = onDemand(async () => (await import('./backup/backup-sheet.tsx')).BackupSheet);
const SafetySheet = onDemand(async () => (await import('./safety-sheet.tsx')).SafetySheet);

interface Risk {
  /** Stored in the vault by "Not now", so it must not change. */
  readonly name: 'blocked' | 'failed' | 'unprotected' | 'noRecovery' | 'notPersistent';
  readonly message: Message;
  readonly action: Message;
  readonly Sheet: typeof SafetySheet;
  /** How long "Not now" keeps it quiet. */
  readonly days: number;
}

/** The gravest risk that the user can do something about. */
function gravestRisk(
  { hasAccounts, unprotected, hasRecoveryCode, persistent }: Safety,
  automatic: FolderState,
): Risk | undefined {
  if (!hasAccounts) return undefined;
  if (automatic.health === 'blocked' || automatic.health === 'failed') {
    const message = folderTexts[automatic.health]({ folder: isolate(automatic.folder.name) });
    return {
      name: automatic.health,
      message,
      action: safetyTexts.review(),
      Sheet: SafetySheet,
      days: 1,
    };
  }
  // A working folder is about to take them.
  if (unprotected.length > 0 && automatic.health === 'off') {
    return {
      name: 'unprotected',
      message: safetyTexts.unprotected({ count: unprotected.length }),
      action: safetyTexts.backUp(),
      Sheet: BackupSheet,
      days: 3,
    };
  }
  const review = { action: safetyTexts.review(), Sheet: SafetySheet, days: 30 };
  if (!hasRecoveryCode) return { ...review, name: 'noRecovery', message: safetyTexts.noRecovery() };
  return persistent === false
    ? { ...review, name: 'notPersistent', message: safetyTexts.notPersistent() }
    : undefined;
}

export function SafetyNotice(): ReactNode {
  const { jobs } = useSession();
  const t = useText();
  const risk = gravestRisk(useSafety(), useStore(jobs.folderState));
  const [putOff, setPutOff] = usePreference('noticePutOff');
  const [putOffAt, setPutOffAt] = usePreference('noticePutOffAt');
  if (!risk) return null;
  // Either way round, so that a clock once set ahead does not silence it for years.
  if (putOff === risk.name && Math.abs(Date.now() - putOffAt) < risk.days * DAY_MS) return null;
  return (
    <Notice
      icon={ShieldAlert}
      action={t(risk.action)}
      onAction={() => sheetOverList.set((close) => <risk.Sheet onClose={close} />)}
      onNotNow={() => {
        setPutOffAt(Date.now());
        setPutOff(risk.name);
      }}
    >
      {t(risk.message)}
    </Notice>
  );
}
