import type { ReactNode } from 'react';
import { notePassphraseSeen } from '../../../core/passphrase-seen.ts';
import { checkCredential } from '../../../vault/check-credential.ts';
import { hasUntypedPassphrase } from '../../../vault/header.ts';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { showToast } from '../../kit/toast.ts';
import {
  CurrentPassphraseField,
  readCurrentPassphrase,
} from '../../shared/passphrase/passphrase-fields.tsx';
import { useSession, useVault } from '../../shared/session-hooks.ts';
import { syncFormErrors, syncTexts } from './texts.ts';

/** Asks for the passphrase that was set on another device, which ends the old one here. */
export function NewPassphraseSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();

  async function check(values: FormValues, signal: AbortSignal): Promise<void> {
    await checkCredential(vault, session.passphrase(readCurrentPassphrase(values), signal));
    if (hasUntypedPassphrase(vault.header)) throw syncFormErrors.old_passphrase();
    await notePassphraseSeen(vault, Date.now());
    showToast(syncTexts.newPassphraseTaken());
    onClose();
  }

  return (
    <Sheet title={t(syncTexts.newPassphraseTitle())} onClose={onClose}>
      <TaskForm submitLabel={t(commonTexts.continue())} onSubmit={check}>
        <p>{t(syncTexts.newPassphraseLead())}</p>
        <CurrentPassphraseField hint={t(syncTexts.newPassphraseHint())} />
      </TaskForm>
    </Sheet>
  );
}
