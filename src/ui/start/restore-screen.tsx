import { type ReactNode, useState } from 'react';
import { restoreFromFolder } from '../../sync/join.ts';
import type { SyncState } from '../../sync/state.ts';
import { backupWarning, type UnlockedBackup } from '../../vault/backup.ts';
import type { VaultHeader } from '../../vault/header.ts';
import { withSlot } from '../../vault/keys.ts';
import { restoreVault } from '../../vault/restore.ts';
import type { Credential } from '../../vault/slots.ts';
import { Button } from '../kit/button.tsx';
import { Gate } from '../kit/gate.tsx';
import { useText } from '../kit/language.ts';
import { type FormValues, TaskForm } from '../kit/task-form.tsx';
import { showProblem, showToast } from '../kit/toast.ts';
import { OpenBackupForm } from '../safety/backup/open-backup-form.tsx';
import { offerNewRecoveryCode } from '../safety/recovery/recovery-code-sheet.tsx';
import { OpenFolderForm } from '../safety/sync/open-folder-form.tsx';
import { syncTexts } from '../safety/sync/texts.ts';
import {
  ManagerAccountName,
  NewPassphraseFields,
  readNewPassphrase,
} from '../shared/passphrase/passphrase-fields.tsx';
import { useSession } from '../shared/session-hooks.ts';
import { restoreTexts } from './texts.ts';

interface Opened {
  backup: UnlockedBackup;
  proof: Credential;
  /** When the backup came from a sync folder, which this device then joins. */
  sync?: SyncState;
}

export function RestoreScreen({
  initialFile,
  onBack,
}: {
  initialFile?: File;
  onBack(): void;
}): ReactNode {
  const t = useText();
  const session = useSession();
  /** Opened by its recovery code, and waiting for a new passphrase. */
  const [recovered, setRecovered] = useState<Opened>();

  const [fromFolder, setFromFolder] = useState(false);

  async function restore({ backup, sync }: Opened, header?: VaultHeader): Promise<void> {
    const vault = await (sync
      ? restoreFromFolder(session.vaultOptions, backup, sync, header)
      : restoreVault(session.vaultOptions, backup, header));
    session.openNew(vault);
    const warning = backupWarning(backup);
    if (warning) showProblem(warning);
    else
      showToast(
        restoreTexts.restored({
          count: vault.snapshot().accounts.filter(({ trashed }) => !trashed).length,
        }),
      );
  }

  async function restoreUnderNewPassphrase(
    opened: Opened,
    values: FormValues,
    signal: AbortSignal,
  ): Promise<void> {
    const passphrase = readNewPassphrase(values);
    await restore(
      opened,
      await withSlot(
        opened.backup.header,
        opened.proof,
        session.passphrase(passphrase, signal),
        Date.now(),
      ),
    );
    offerNewRecoveryCode(passphrase);
  }

  async function take(backup: UnlockedBackup, proof: Credential, sync?: SyncState): Promise<void> {
    if (proof.type === 'recovery') setRecovered({ backup, proof, sync });
    else await restore({ backup, proof, sync });
  }

  const source = fromFolder ? (
    <OpenFolderForm onOpened={take} />
  ) : (
    <>
      <OpenBackupForm
        submitLabel={t(restoreTexts.restore())}
        initialFile={initialFile}
        onOpened={take}
      />
      <Button onClick={() => setFromFolder(true)}>{t(syncTexts.restore())}</Button>
    </>
  );
  const [title, lead] = recovered
    ? [restoreTexts.newPassphrase, restoreTexts.codeWorked]
    : [restoreTexts.title, restoreTexts.lead];
  return (
    <Gate title={t(title())} lead={t(lead())}>
      {recovered ? (
        <TaskForm
          submitLabel={t(restoreTexts.restore())}
          onSubmit={(values, signal) => restoreUnderNewPassphrase(recovered, values, signal)}
        >
          <ManagerAccountName />
          <NewPassphraseFields />
        </TaskForm>
      ) : (
        source
      )}
      <Button variant="quiet" onClick={onBack}>
        {t(restoreTexts.back())}
      </Button>
    </Gate>
  );
}
