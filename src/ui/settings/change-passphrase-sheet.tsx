import type { ReactNode } from 'react';
import { replaceSlot } from '../../vault/access.ts';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { type FormValues, TaskForm } from '../kit/task-form.tsx';
import { commonTexts } from '../kit/texts.ts';
import { showToast } from '../kit/toast.ts';
import {
  CurrentPassphraseField,
  NewPassphraseFields,
  readCurrentPassphrase,
  readNewPassphrase,
} from '../passphrase/passphrase-fields.tsx';
import { useSession, useVault } from '../session/context.ts';
import { settingsTexts } from './texts.ts';

export function ChangePassphraseSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();

  async function change(values: FormValues, signal: AbortSignal): Promise<void> {
    const proof = session.passphrase(readCurrentPassphrase(values), signal);
    await replaceSlot(vault, proof, session.passphrase(readNewPassphrase(values), signal));
    showToast(settingsTexts.passphraseChanged());
    onClose();
  }

  return (
    <Sheet title={t(settingsTexts.changePassphrase())} onClose={onClose}>
      <TaskForm submitLabel={t(commonTexts.save())} onSubmit={change}>
        <CurrentPassphraseField label={t(settingsTexts.currentPassphrase())} />
        <NewPassphraseFields
          label={t(settingsTexts.newPassphrase())}
          confirmLabel={t(settingsTexts.confirmNew())}
        />
      </TaskForm>
    </Sheet>
  );
}
