import { type ReactNode, useEffect, useState } from 'react';
import { isError } from '../../i18n/app-catalog.ts';
import { vaultErrors } from '../../vault/errors.ts';
import { hasSlot, hasUntypedPassphrase, type VaultHeader } from '../../vault/header.ts';
import type { KeptProof } from '../../vault/kept-proof.ts';
import { Alert } from '../kit/alert.tsx';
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
import { useExpiry } from '../shared/use-expiry.ts';
import { PasskeyUnlock } from './passkey/passkey-unlock.tsx';
import { unlockTexts } from './texts.ts';
import '../shared/passphrase/passkey-first.css';

const ForgotSheet = onDemand(
  async () => (await import('./passphrase/forgot-sheet.tsx')).ForgotSheet,
);
const ResetPassphraseSheet = onDemand(
  async () => (await import('./passphrase/forgot-sheet.tsx')).ResetPassphraseSheet,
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
  const [typedCode, setTypedCode] = useState<KeptProof>();
  useEffect(() => typedCode?.forget, [typedCode]);
  const expired = useExpiry(typedCode, () => setTypedCode(undefined));
  const isChanged = hasUntypedPassphrase(header);
  const hasPasskey = hasSlot(header, 'passkey');

  async function unlock(values: FormValues, signal: AbortSignal): Promise<void> {
    const typed = readCurrentPassphrase(values);
    try {
      await session.unlock(session.passphrase(typed, signal), signal);
    } catch (error) {
      if (!isError(error, vaultErrors.wrong_passphrase)) throw error;
      // The user may have typed the recovery code. If the check cannot load, report the wrong passphrase.
      const codes = await import('../../vault/typed-code.ts').catch(() => undefined);
      const proof = await codes?.proveTypedCode(header, typed);
      if (!proof) throw error;
      setTypedCode(proof);
    }
  }

  return (
    <Gate title={t(unlockTexts.title())}>
      <Alert problem={expired} />
      <TaskForm submitLabel={t(unlockTexts.unlock())} onSubmit={unlock}>
        {hasPasskey && (
          <div className="passkey-first stack">
            {/* Unmounting ends a pending prompt, which would block the sheet's own. */}
            {!forgotten && !typedCode && <PasskeyUnlock />}
          </div>
        )}
        {/* A phone's keyboard would cover the passkey button. */}
        <CurrentPassphraseField
          // A new field, so that the recovery code does not stay in it.
          key={typedCode ? 'emptied' : 'typed'}
          focused={!hasPasskey}
          hint={isChanged ? t(unlockTexts.changedElsewhere()) : undefined}
        />
      </TaskForm>
      <Button variant="quiet" onClick={() => setForgotten(true)}>
        {t(unlockTexts.forgot())}
      </Button>
      {notice}
      {forgotten && <ForgotSheet header={header} onClose={() => setForgotten(false)} />}
      {typedCode && (
        <ResetPassphraseSheet
          by="recovery"
          typedCode={typedCode}
          onClose={() => setTypedCode(undefined)}
        />
      )}
    </Gate>
  );
}
