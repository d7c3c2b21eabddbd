import { type ReactNode, useEffect, useState } from 'react';
import { hasSlot } from '../../../vault/header.ts';
import { replaceSlot } from '../../../vault/keys.ts';
import {
  generateRecoveryCode,
  plainRecoveryCode,
  recoveryCredential,
} from '../../../vault/recovery-code.ts';
import type { Credential } from '../../../vault/slots.ts';
import { Button } from '../../kit/button.tsx';
import { Copyable } from '../../kit/copyable.tsx';
import { Field, VERBATIM } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { Printable } from '../../kit/printable.tsx';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { showProblem } from '../../kit/toast.ts';
import { useDate } from '../../kit/use-date.ts';
import { useVault } from '../../shared/session-hooks.ts';
import { recoveryFormErrors, recoveryTexts } from './texts.ts';
import './recovery.css';

const TYPED_BACK = 8;

function ShownCode({ code, onKept }: { code: string; onKept(): void }): ReactNode {
  const t = useText();
  const formatDate = useDate();
  const replaces = hasSlot(useVault().header, 'recovery');
  const address = new URL('.', location.href).href;
  return (
    <>
      <p data-unsaved>{t(recoveryTexts.writeDown())}</p>
      {replaces && <p className="hint">{t(recoveryTexts.keepOldCode())}</p>}
      <Copyable
        label={t(recoveryTexts.title())}
        value={code}
        shown={<span className="recovery-code">{code}</span>}
      />
      <Printable>
        <h1>{t(recoveryTexts.paperTitle())}</h1>
        <p className="recovery-code">{code}</p>
        <p>{t(recoveryTexts.paperLead({ date: formatDate(Date.now()), address }))}</p>
      </Printable>
      <Button variant="primary" onClick={onKept}>
        {t(recoveryTexts.wroteDown())}
      </Button>
    </>
  );
}

interface NewCodeProps {
  proof(signal: AbortSignal): Credential;
  onSaved(code: string): void;
}

/** Nothing is stored until the user has shown that they have a copy. */
export function NewCode({ proof, onSaved }: NewCodeProps): ReactNode {
  const t = useText();
  const vault = useVault();
  const [code, setCode] = useState<string>();
  const [confirming, setConfirming] = useState(false);
  useEffect(() => void generateRecoveryCode().then(setCode, showProblem), []);
  if (!code) return null;
  if (!confirming) return <ShownCode code={code} onKept={() => setConfirming(true)} />;

  const confirm = async (values: FormValues, signal: AbortSignal): Promise<void> => {
    const typed = plainRecoveryCode(values('ending'));
    if (typed.length < TYPED_BACK || !plainRecoveryCode(code).endsWith(typed))
      throw recoveryFormErrors.mismatch();
    await replaceSlot(vault, proof(signal), recoveryCredential(code));
    onSaved(code);
  };
  return (
    <>
      <TaskForm submitLabel={t(recoveryTexts.confirm())} onSubmit={confirm}>
        <Field
          {...VERBATIM}
          data-unsaved
          name="ending"
          label={t(recoveryTexts.typeBack())}
          hint={t(recoveryTexts.typeBackHint())}
          dir="ltr"
          autoFocus
        />
      </TaskForm>
      <Button variant="quiet" onClick={() => setConfirming(false)}>
        {t(recoveryTexts.showAgain())}
      </Button>
    </>
  );
}
