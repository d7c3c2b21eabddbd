import { Download, FileCheck, HardDrive, LifeBuoy, RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isInstalled } from '../../pwa/install.ts';
import { useText } from '../kit/language.ts';
import { Menu, MenuItem, SheetMenuItem } from '../kit/menu.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { StatusItem } from '../kit/status-item.tsx';
import { useDate } from '../kit/use-date.ts';
import { InstallItem } from '../shared/install/install-item.tsx';
import { AppStatus } from './app-status.tsx';
import { BackupSheet } from './backup/backup-sheet.tsx';
import { TestBackupSheet } from './backup/test-backup-sheet.tsx';
import { backupTexts } from './backup/texts.ts';
import { FolderBackupStatus } from './folder-backup/folder-backup-status.tsx';
import { RecoveryCodeSheet } from './recovery/recovery-code-sheet.tsx';
import { SyncSheet } from './sync/sync-sheet.tsx';
import { SyncStatusItem } from './sync/sync-status.tsx';
import { syncTexts } from './sync/texts.ts';
import { safetyTexts } from './texts.ts';
import { type Safety, useSafety } from './use-safety.ts';

function BackupStatusItem({
  unprotected,
  hasAccounts,
  madeAt,
  doubt,
  isInSyncFolder,
}: Safety): ReactNode {
  const t = useText();
  const formatDate = useDate();
  const fine = hasAccounts ? safetyTexts.allProtected() : safetyTexts.nothingToProtect();
  const last =
    madeAt === undefined
      ? safetyTexts.neverBackedUp()
      : safetyTexts.lastBackup({ date: formatDate(madeAt) });
  const details = [
    ...(isInSyncFolder && hasAccounts ? [safetyTexts.inSyncFolder()] : []),
    ...(isInSyncFolder && madeAt === undefined ? [] : [doubt ? safetyTexts[doubt]() : last]),
  ];
  return (
    <StatusItem
      fine={unprotected.length === 0}
      title={t(
        unprotected.length > 0 ? safetyTexts.unprotected({ count: unprotected.length }) : fine,
      )}
      detail={details.map(t).join(' ')}
    >
      <Menu>
        <SheetMenuItem icon={Download} label={t(backupTexts.make())}>
          {(close) => <BackupSheet onClose={close} />}
        </SheetMenuItem>
        <SheetMenuItem icon={FileCheck} label={t(backupTexts.test())}>
          {(close) => <TestBackupSheet onClose={close} />}
        </SheetMenuItem>
      </Menu>
    </StatusItem>
  );
}

function PersistenceItem({ persistent, askPersistence }: Safety): ReactNode {
  const t = useText();
  const [asked, setAsked] = useState(false);
  if (persistent)
    return (
      <StatusItem
        fine
        title={t(safetyTexts.persistent())}
        detail={t(safetyTexts.persistentDetail())}
      />
    );
  return (
    <StatusItem
      fine={false}
      title={t(safetyTexts.notPersistent())}
      detail={t(asked ? safetyTexts.persistenceRefused() : safetyTexts.notPersistentDetail())}
    >
      <Menu>
        <MenuItem
          icon={HardDrive}
          label={t(safetyTexts.askPersistence())}
          onClick={() => askPersistence().then(() => setAsked(true))}
        />
      </Menu>
    </StatusItem>
  );
}

export function SafetySheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const safety = useSafety();
  const { hasRecoveryCode, hasSeveralCodes } = safety;
  const installed = isInstalled();
  return (
    <Sheet title={t(safetyTexts.title())} onClose={onClose}>
      <BackupStatusItem {...safety} />
      <FolderBackupStatus />
      <SyncStatusItem>
        <Menu>
          <SheetMenuItem icon={RefreshCw} label={t(syncTexts.settings())}>
            {(close) => <SyncSheet onClose={close} />}
          </SheetMenuItem>
        </Menu>
      </SyncStatusItem>
      <StatusItem
        fine={hasRecoveryCode && !hasSeveralCodes}
        title={t(hasRecoveryCode ? safetyTexts.hasRecovery() : safetyTexts.noRecovery())}
        detail={t(hasSeveralCodes ? safetyTexts.severalCodes() : safetyTexts.recoveryDetail())}
      >
        <Menu>
          <SheetMenuItem
            icon={LifeBuoy}
            label={t(
              hasRecoveryCode ? safetyTexts.replaceRecovery() : safetyTexts.createRecovery(),
            )}
          >
            {(close) => <RecoveryCodeSheet onClose={close} />}
          </SheetMenuItem>
        </Menu>
      </StatusItem>
      <PersistenceItem {...safety} />
      <AppStatus />
      <StatusItem
        fine={installed}
        title={t(installed ? safetyTexts.installed() : safetyTexts.notInstalled())}
        detail={t(safetyTexts.installedDetail())}
      >
        {!installed && (
          <Menu>
            <InstallItem />
          </Menu>
        )}
      </StatusItem>
    </Sheet>
  );
}
