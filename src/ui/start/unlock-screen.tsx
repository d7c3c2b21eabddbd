import { type ReactNode, useEffect, useState } from 'react';
import { hasSlot, hasUntypedPassphrase, type VaultHeader } from '../../vault/header.ts';
import { Button } from '../kit/button.tsx';
import { Gate } from '../kit/gate.tsx';
import { useText } from '../kit/language.ts';
import { onDemand } from '../kit/on-demand.tsx';
import { type FormValues, TaskForm } from '../kit/task-form.tsx';
import {
  CurrentPassphraseField,
  readCurrentPassphrase,
} from '../shared/passphrase/passphrase-fields.tsx';
import { useSession } from '../shared/session-hooks.ts';
import { unlockTexts } from './texts.ts';
import '../shared/passphrase/passkey-first.css';

const ForgotSheet = onDemand(
  async () => (await import('../safety/recovery/forgot-sheet.tsx')).ForgotSheet,
);

export function UnlockScreen({
  header,
  notice,
}: {
  header: VaultHeader;
  notice?: ReactNode;
}): ReactNode {
  const t = useText();
  const session = useSession();
  const [forgotten, setForgotten] = useState(false);
  const isChanged = hasUntypedPassphrase(header);
  const hasPasskey = hasSlot(header, 'passkey');
  // Not through `onDemand`, which would hold the prompt back for all of a language's texts.
  const [passkey, setPasskey] = useState<typeof import('./passkey-unlock.tsx')>();
  useEffect(() => {
    // Without that code, the passphrase still opens the vault.
    if (hasPasskey) import('./passkey-unlock.tsx').then(setPasskey, () => undefined);
  }, [hasPasskey]);

  async function unlock(values: FormValues, signal: AbortSignal): Promise<void> {
    await session.unlock(session.passphrase(readCurrentPassphrase(values), signal), signal);
  }

  return (
    <Gate title={t(unlockTexts.title())}>
      <TaskForm submitLabel={t(unlockTexts.unlock())} onSubmit={unlock}>
        {hasPasskey && (
          <div className="passkey-first stack">
            {/* Unmounting ends a pending prompt, which would block the sheet's own. */}
            {passkey && !forgotten && <passkey.PasskeyUnlock />}
          </div>
        )}
        {/* A phone's keyboard would cover the passkey button. */}
        <CurrentPassphraseField
          focused={!hasPasskey}
          hint={isChanged ? t(unlockTexts.changedElsewhere()) : undefined}
        />
      </TaskForm>
      <Button variant="quiet" onClick={() => setForgotten(true)}>
        {t(unlockTexts.forgot())}
      </Button>
      {notice}
      {forgotten && <ForgotSheet header={header} onClose={() => setForgotten(false)} />}
    </Gate>
  );
}
