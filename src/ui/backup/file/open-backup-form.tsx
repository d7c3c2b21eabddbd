import { type ReactNode, useState } from 'react';
import { decodeText } from '../../../formats/decode-text.ts';
import { fileErrors } from '../../../formats/errors.ts';
import { holdsGift } from '../../../formats/gift-page.ts';
import { parseJson } from '../../../formats/json.ts';
import { LIMITS, MAX_FILE_BYTES } from '../../../formats/limits.ts';
import { type UnlockedBackup, unlockBackup } from '../../../vault/backup.ts';
import { type BackupFile, parseBackupFile } from '../../../vault/backup-file.ts';
import { giftErrors } from '../../../vault/gift.ts';
import type { Credential } from '../../../vault/slots.ts';
import { FileButton } from '../../kit/file-button.tsx';
import { useText } from '../../kit/language.ts';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { UserText } from '../../kit/user-text.tsx';
import { openByTyped } from '../../shared/passphrase/open-by-typed.ts';
import {
  CurrentPassphraseField,
  readCurrentPassphrase,
} from '../../shared/passphrase/passphrase-fields.tsx';
import { passphraseTexts } from '../../shared/passphrase/texts.ts';
import { useChosenFiles, useSession } from '../../shared/session-hooks.ts';
import { backupFormErrors, backupTexts } from './texts.ts';

async function readBackupFile(file: File | undefined): Promise<BackupFile> {
  if (!file) throw backupFormErrors.no_file();
  if (file.size > MAX_FILE_BYTES) throw fileErrors.too_large({ megabytes: LIMITS.megabytes });
  const text = decodeText(new Uint8Array(await file.arrayBuffer())) ?? '';
  if (holdsGift(text)) throw giftErrors.not_a_backup();
  return parseBackupFile(parseJson(text));
}

interface OpenBackupFormProps {
  submitLabel: string;
  initialFile?: File;
  /** What is known of the chosen file before it is opened. */
  fileNote?: ReactNode;
  onChosen?(file: File | undefined): void;
  /** Gets a file that was chosen after the vault had locked. */
  onLateFile?(file: File | undefined): void;
  /** `proof` is the credential that opened it. */
  onOpened(backup: UnlockedBackup, proof: Credential): Promise<void>;
}

/** Asks for a backup file and for its passphrase or recovery code. */
export function OpenBackupForm({
  submitLabel,
  initialFile,
  fileNote,
  onChosen,
  onLateFile,
  onOpened,
}: OpenBackupFormProps): ReactNode {
  const t = useText();
  const session = useSession();
  const [file, setFile] = useState(initialFile);
  const takeChosen = useChosenFiles(
    ([chosen]) => {
      setFile(chosen);
      onChosen?.(chosen);
    },
    ([chosen]) => onLateFile?.(chosen),
  );

  async function open(values: FormValues, signal: AbortSignal): Promise<void> {
    const backup = await readBackupFile(file);
    const typed = readCurrentPassphrase(values);
    await openByTyped(session, typed, signal, (proof) => unlockBackup(backup, proof), onOpened);
  }

  return (
    <TaskForm submitLabel={submitLabel} onSubmit={open}>
      <FileButton
        hint={file ? <UserText>{file.name}</UserText> : t(backupTexts.fileHint())}
        onFiles={takeChosen}
      />
      {fileNote}
      <CurrentPassphraseField hint={t(passphraseTexts.ofBackup())} focused={false} />
    </TaskForm>
  );
}
