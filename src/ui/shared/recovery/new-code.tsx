import { type ReactNode, useEffect, useState } from 'react';
import { confirmCode, type ShownCode, showNewCode } from '../../../core/ways-in.ts';
import { connectionCode } from '../../../sync/connection.ts';
import { slotsOf } from '../../../vault/header.ts';
import { plainRecoveryCode, recoveryCredential } from '../../../vault/recovery-code.ts';
import type { Credential } from '../../../vault/slots.ts';
import { Alert, Callout } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { Copyable } from '../../kit/copyable.tsx';
import { Field, VERBATIM } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { Printable } from '../../kit/printable.tsx';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { useBack } from '../../kit/use-back.ts';
import { useTask } from '../../kit/use-task.ts';
import { useVault } from '../session-hooks.ts';
import { useSiteStatus } from '../use-site-status.ts';
import { useSyncState } from '../use-sync-state.ts';
import { RecoverySheet } from './recovery-sheet.tsx';
import { recoveryFormErrors, recoveryTexts, siteCodeTexts } from './texts.ts';
import './recovery.css';

const TYPED_BACK = 8;

interface CodeToKeepProps {
  code: string;
  isForSite: boolean;
  onKept(): void;
}

function CodeToKeep({ code, isForSite, onKept }: CodeToKeepProps): ReactNode {
  const t = useText();
  const state = useSyncState();
  const hasConnection = !isForSite && state && connectionCode(state);
  return (
    <>
      <Copyable
        label={t(recoveryTexts.title())}
        value={code}
        shown={
          <span className="recovery-code" data-unsaved>
            {code}
          </span>
        }
      />
      <Printable keeping={{ label: t(commonTexts.save()), saved: recoveryTexts.savedAs }}>
        <RecoverySheet code={code} isForSite={isForSite} isProven />
      </Printable>
      <p className="hint">
        {t(hasConnection ? recoveryTexts.pageConnects() : recoveryTexts.pageExplains())}
      </p>
      <Button variant="primary" onClick={onKept}>
        {t(recoveryTexts.wroteDown())}
      </Button>
    </>
  );
}

export type StartBackup = (code: string, proof: Credential, signal: AbortSignal) => Promise<void>;

interface NewCodeProps {
  proof(signal: AbortSignal): Credential;
  /** A code that is stored already, to show in place of a new one. */
  shown?: ShownCode;
  /** Confirms the code in the same commit that connects to the site's storage. */
  startBackup?: StartBackup;
  onSaved?(): void;
}

/**
 * The code is stored before it is shown, so a copy on paper works however this ends. Earlier codes
 * go only when the user has typed this one back.
 */
export function NewCode({ proof, shown, startBackup, onSaved }: NewCodeProps): ReactNode {
  const t = useText();
  const vault = useVault();
  // This also renders anew when the header changes.
  const site = useSiteStatus();
  const isForSite = Boolean(site ?? startBackup);
  const storing = useTask();
  const [stored, setStored] = useState(shown);
  const [confirming, setConfirming] = useState(false);
  useBack(confirming ? () => setConfirming(false) : undefined);

  const store = (): Promise<void> =>
    storing.run(async (signal) => setStored(await showNewCode(vault, proof(signal))));
  // biome-ignore lint/correctness/useExhaustiveDependencies: one code for each time this is shown
  useEffect(() => void (shown || store()), []);

  if (storing.problem)
    return (
      <>
        <Alert problem={storing.problem} />
        <Button onClick={store}>{t(commonTexts.retry())}</Button>
      </>
    );
  if (!stored) return <progress className="recovery-wait" aria-label={t(commonTexts.working())} />;

  const { code, slotId } = stored;
  const slots = slotsOf(vault.header, 'recovery');
  const works = slots.some(({ id }) => id === slotId);
  const earlier = slots.filter(({ id }) => id !== slotId);
  if (!confirming)
    return (
      <>
        {works ? (
          <p>{t((isForSite ? siteCodeTexts : recoveryTexts).keepCode())}</p>
        ) : (
          <Callout tone="warning">{t(recoveryTexts.endedElsewhere())}</Callout>
        )}
        {earlier.some(({ unconfirmed }) => unconfirmed) && (
          <Callout tone="warning">{t(recoveryTexts.endsUnconfirmed())}</Callout>
        )}
        {earlier.some(({ unconfirmed }) => !unconfirmed) && (
          <p className="hint">
            {t((site && !startBackup ? siteCodeTexts : recoveryTexts).endsEarlier())}
          </p>
        )}
        <CodeToKeep code={code} isForSite={isForSite} onKept={() => setConfirming(true)} />
      </>
    );

  const confirm = async (values: FormValues, signal: AbortSignal): Promise<void> => {
    const typed = plainRecoveryCode(values('ending'));
    if (typed.length < TYPED_BACK || !plainRecoveryCode(code).endsWith(typed))
      throw recoveryFormErrors.mismatch();
    // Authorise with the code itself, to avoid deriving a key from the passphrase again.
    const given = works ? recoveryCredential(code) : proof(signal);
    await (startBackup ? startBackup(code, given, signal) : confirmCode(vault, given, code));
    onSaved?.();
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
