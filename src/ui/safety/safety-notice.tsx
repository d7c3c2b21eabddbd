import { ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Message } from '../../i18n/message.ts';
import type { FolderState } from '../../session/auto-backup.ts';
import { isolate, useText } from '../kit/language.ts';
import { Notice } from '../kit/notice.tsx';
import { onDemand } from '../kit/on-demand.tsx';
import { useStore } from '../kit/use-store.ts';
import { useSession, useVault } from '../shared/session-hooks.ts';
import { sheetOverList } from '../shared/sheet-over-list.ts';
import { folderTexts } from './folder-backup/texts.ts';
import { gravestRisk, isPutOff, putOffRisk, type Risk } from './risks.ts';
import { safetyTexts } from './texts.ts';
import { type Safety, useSafety } from './use-safety.ts';

const ProtectSheet = onDemand(
  async () => (await import('./protect/protect-sheet.tsx')).ProtectSheet,
);
const FolderSheet = onDemand(
  async () => (await import('./folder-backup/folder-sheet.tsx')).FolderSheet,
);
const StorageSheet = onDemand(async () => (await import('./storage-status.tsx')).StorageSheet);

function noticeOf(
  risk: Risk,
  { unprotected, hasRecoveryCode }: Safety,
  automatic: FolderState,
): [message: Message, action: Message, Sheet: typeof ProtectSheet] {
  if (automatic.health === 'blocked' || automatic.health === 'failed') {
    const message = folderTexts[automatic.health]({ folder: isolate(automatic.folder.name) });
    return [message, safetyTexts.fix(), FolderSheet];
  }
  if (risk === 'notPersistent')
    return [safetyTexts.notPersistent(), safetyTexts.fix(), StorageSheet];
  return [
    risk === 'unprotected'
      ? safetyTexts.unprotected({ count: unprotected.length })
      : safetyTexts.noRecovery(),
    hasRecoveryCode ? safetyTexts.backUp() : safetyTexts.protect(),
    ProtectSheet,
  ];
}

export function SafetyNotice(): ReactNode {
  const t = useText();
  const vault = useVault();
  const safety = useSafety();
  const automatic = useStore(useSession().jobs.folderState);
  const risk = gravestRisk(safety, automatic);
  if (!risk || isPutOff(vault, risk)) return null;
  const [message, action, Sheet] = noticeOf(risk, safety, automatic);
  return (
    <Notice
      icon={ShieldAlert}
      action={t(action)}
      onAction={() => sheetOverList.set((close) => <Sheet onClose={close} />)}
      onNotNow={() => putOffRisk(vault, risk)}
    >
      {t(message)}
    </Notice>
  );
}
