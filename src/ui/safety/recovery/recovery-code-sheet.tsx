import { type ReactNode, useEffect, useState } from 'react';
import { checkCredential } from '../../../vault/check-credential.ts';
import { replaceSlot } from '../../../vault/keys.ts';
import {
  generateRecoveryCode,
  plainRecoveryCode,
  recoveryCredential,
} from '../../../vault/recovery-code.ts';
import { Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { Copyable } from '../../kit/copyable.tsx';
import { Field, VERBATIM } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { Printable } from '../../kit/printable.tsx';
import { Sheet } from '../../kit/sheet.tsx';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { showProblem, showToast } from '../../kit/toast.ts';
import { useDate } from '../../kit/use-date.ts';
import {
  CurrentPassphraseField,
  readCurrentPassphrase,
} from '../../shared/passphrase/passphrase-fields.tsx';
import { useSession, useVault } from '../../shared/session-hooks.ts';
import { sheetOverList } from '../../shared/sheet-over-list.ts';
import { recoveryFormErrors, recoveryTexts } from './texts.ts';
import './recovery.css';

const TYPED_BACK = 8;

function ShownCode({ code, onKept }: { code: string; onKept(): void }): ReactNode {
  const t = useText();
  const formatDate = useDate();
  const address = new URL('.', location.href).href;
  return (
    <>
      <p>{t(recoveryTexts.writeDown())}</p>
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

/** Nothing is stored until the user has shown that they have a copy. */
function NewCode({ passphrase, onDone }: { passphrase: string; onDone(): void }): ReactNode {
  const t = useText();
  const session = useSession();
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
    await replaceSlot(vault, session.passphrase(passphrase, signal), recoveryCredential(code));
    showToast(recoveryTexts.done());
    onDone();
  };
  return (
    <>
      <TaskForm submitLabel={t(recoveryTexts.confirm())} onSubmit={confirm}>
        <Field
          {...VERBATIM}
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

interface RecoveryCodeSheetProps {
  /** When the user has only just chosen it. */
  knownPassphrase?: string;
  onClose(): void;
}

export function RecoveryCodeSheet({ knownPassphrase, onClose }: RecoveryCodeSheetProps): ReactNode {
  const t = useText();
  const session = useSession();
  const vault = useVault();
  const [passphrase, setPassphrase] = useState(knownPassphrase);

  async function check(values: FormValues, signal: AbortSignal): Promise<void> {
    await checkCredential(vault, session.passphrase(readCurrentPassphrase(values), signal));
    setPassphrase(readCurrentPassphrase(values));
  }

  return (
    <Sheet title={t(recoveryTexts.title())} onClose={onClose}>
      {knownPassphrase !== undefined && (
        <Callout tone="warning">{t(recoveryTexts.oldCodeEnded())}</Callout>
      )}
      {passphrase === undefined ? (
        <TaskForm submitLabel={t(recoveryTexts.continue())} onSubmit={check}>
          <p>{t(recoveryTexts.lead())}</p>
          <CurrentPassphraseField />
        </TaskForm>
      ) : (
        <NewCode passphrase={passphrase} onDone={onClose} />
      )}
      {knownPassphrase !== undefined && (
        <Button variant="quiet" onClick={onClose}>
          {t(commonTexts.notNow())}
        </Button>
      )}
    </Sheet>
  );
}

/** For when the last recovery code has just stopped working. */
export function offerNewRecoveryCode(passphrase: string): void {
  sheetOverList.set((close) => <RecoveryCodeSheet knownPassphrase={passphrase} onClose={close} />);
}
