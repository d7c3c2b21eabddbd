import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Backup, makeBackup } from '../../../vault/backup.ts';
import { recordBackup } from '../../../vault/backup-status.ts';
import { backupFileName } from '../../../vault/header.ts';
import { Callout } from '../../kit/alert.tsx';
import { Checkbox } from '../../kit/field.tsx';
import { HandOverFile } from '../../kit/hand-over-file.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { showProblem } from '../../kit/toast.ts';
import {
  CurrentPassphraseField,
  NewPassphraseFields,
  readCurrentPassphrase,
  readNewPassphrase,
} from '../../shared/passphrase/passphrase-fields.tsx';
import { useSession, useVault } from '../../shared/session-hooks.ts';
import { ReaderOffer } from './reader-offer.tsx';
import { backupTexts } from './texts.ts';

export function BackupSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const [separately, setSeparately] = useState(false);
  const [made, setMade] = useState<Omit<Backup, 'text'> & { file: File; at: number }>();

  async function create(values: FormValues, signal: AbortSignal): Promise<void> {
    const proof = session.passphrase(readCurrentPassphrase(values), signal);
    const separate = separately ? session.passphrase(readNewPassphrase(values), signal) : undefined;
    const at = Date.now();
    const { text, ...backup } = await makeBackup(vault, at, proof, separate);
    setMade({
      ...backup,
      at,
      file: new File([text], backupFileName(at), { type: 'application/json' }),
    });
  }

  return (
    <Sheet title={t(backupTexts.make())} onClose={onClose}>
      {made ? (
        <>
          <Callout icon={ShieldCheck}>{t(backupTexts.ready({ count: made.accountCount }))}</Callout>
          <HandOverFile
            file={made.file}
            onHandedOver={() =>
              recordBackup(vault, made.coverage, made.at, 'backup').catch(showProblem)
            }
          />
          <p className="hint">{t(backupTexts.keepElsewhere())}</p>
          <ReaderOffer />
        </>
      ) : (
        <TaskForm submitLabel={t(backupTexts.create())} onSubmit={create}>
          <p>{t(backupTexts.lead())}</p>
          <CurrentPassphraseField />
          <Checkbox
            label={t(backupTexts.ownPassphrase())}
            checked={separately}
            onChange={setSeparately}
          />
          {separately && (
            <NewPassphraseFields
              label={t(backupTexts.separate())}
              confirmLabel={t(backupTexts.confirmSeparate())}
            />
          )}
          {separately && (
            <Callout tone="warning">
              {t(backupTexts.separateWarning())} {t(backupTexts.separateUncounted())}
            </Callout>
          )}
        </TaskForm>
      )}
    </Sheet>
  );
}
