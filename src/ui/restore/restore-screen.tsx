import { type ReactNode, useState } from 'react';
import { backupWarning, type UnlockedBackup } from '../../vault/backup.ts';
import type { VaultHeader } from '../../vault/header.ts';
import { withSlot } from '../../vault/keys.ts';
import { restoreVault } from '../../vault/restore.ts';
import type { Credential } from '../../vault/slots.ts';
import { OpenBackupForm } from '../backup/open-backup-form.tsx';
import { Button } from '../kit/button.tsx';
import { Gate } from '../kit/gate.tsx';
import { useText } from '../kit/language.ts';
import { type FormValues, TaskForm } from '../kit/task-form.tsx';
import { showProblem, showToast } from '../kit/toast.ts';
import {
  ManagerAccountName,
  NewPassphraseFields,
  readNewPassphrase,
} from '../passphrase/passphrase-fields.tsx';
import { offerNewRecoveryCode } from '../recovery/offer.tsx';
import { useSession } from '../session/context.ts';
import { restoreTexts } from './texts.ts';

interface Opened {
  backup: UnlockedBackup;
  proof: Credential;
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

  async function restore(backup: UnlockedBackup, header?: VaultHeader): Promise<void> {
    const vault = await restoreVault(session.vaultOptions, backup, header);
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
    { backup, proof }: Opened,
    values: FormValues,
    signal: AbortSignal,
  ): Promise<void> {
    const passphrase = readNewPassphrase(values);
    await restore(
      backup,
      await withSlot(backup.file.header, proof, session.passphrase(passphrase, signal)),
    );
    offerNewRecoveryCode(passphrase);
  }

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
        <OpenBackupForm
          submitLabel={t(restoreTexts.restore())}
          initialFile={initialFile}
          onOpened={async (backup, proof) =>
            proof.type === 'recovery' ? setRecovered({ backup, proof }) : restore(backup)
          }
        />
      )}
      <Button variant="quiet" onClick={onBack}>
        {t(restoreTexts.back())}
      </Button>
    </Gate>
  );
}
