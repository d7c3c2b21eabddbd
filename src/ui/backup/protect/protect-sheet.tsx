import { type ReactNode, useEffect, useRef, useState } from 'react';
import { isPassphraseFresh } from '../../../core/passphrase-seen.ts';
import { coverageOf } from '../../../vault/backup-status.ts';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { Sheet } from '../../kit/sheet.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { ProofForm } from '../../shared/passphrase/proof-form.tsx';
import { RecentProofForm } from '../../shared/passphrase/recent-proof-form.tsx';
import { useKeptProof } from '../../shared/passphrase/use-kept-proof.ts';
import { NewCode } from '../../shared/recovery/new-code.tsx';
import { useVault } from '../../shared/session-hooks.ts';
import { useSyncState } from '../../shared/use-sync-state.ts';
import { useSafety } from '../use-safety.ts';
import { BackupStep } from './backup-step.tsx';
import { LastStep } from './last-step.tsx';
import { protectTexts } from './texts.ts';
import './protect.css';

// The code comes first, since a backup opens only with a code made before it.
const STEPS = ['code', 'backup'] as const;
type Step = (typeof STEPS)[number];

function Steps({ current, done }: { current: Step; done: Record<Step, boolean> }): ReactNode {
  const t = useText();
  return (
    <ol className="protect-steps">
      {STEPS.map((step) => (
        <li
          key={step}
          className={done[step] ? 'done' : undefined}
          aria-current={step === current ? 'step' : undefined}
        >
          {t(protectTexts[step]())}
          {done[step] && <span className="visually-hidden"> {t(protectTexts.stepDone())}</span>}
        </li>
      ))}
    </ol>
  );
}

/** The step follows from what the vault lacks, so the flow can be left at any point and resumed. */
export function ProtectSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const vault = useVault();
  const safety = useSafety();
  const [proof, prove] = useKeptProof();
  const [skipsCode, setSkipsCode] = useState(false);
  const [fileName, setFileName] = useState<string>();
  // The code's page prints a store's password, which may open more than this vault.
  const Form = useSyncState() && !safety.site ? ProofForm : RecentProofForm;
  const { hasRecoveryCode, unprotected } = safety;
  const needsBackup = unprotected.length > 0;
  const afterCode = needsBackup ? 'backup' : 'done';
  const step = hasRecoveryCode || skipsCode ? afterCode : 'code';

  // The button that had the focus has gone with the last step.
  const body = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each step starts at its top
  useEffect(() => void (proof && body.current?.focus()), [proof, step]);

  function content(): ReactNode {
    if (step === 'done') return <LastStep safety={safety} fileName={fileName} />;
    if (!proof)
      return (
        <>
          <p>{t(step === 'code' ? protectTexts.lead() : protectTexts.backupLead())}</p>
          <Form
            submitLabel={t(commonTexts.continue())}
            typedOnly={!isPassphraseFresh(vault, Date.now())}
            onProof={prove}
          />
        </>
      );
    if (step === 'backup') {
      // Make the backup again if another tab or device has changed what it must hold.
      const wanted = JSON.stringify(coverageOf(vault.header, unprotected));
      return <BackupStep key={wanted} proof={proof} onSaved={setFileName} />;
    }
    return (
      <>
        <NewCode proof={() => proof} />
        {needsBackup && (
          <Button variant="quiet" onClick={() => setSkipsCode(true)}>
            {t(protectTexts.skipCode())}
          </Button>
        )}
      </>
    );
  }

  const footer = step === 'done' && (
    <Button variant="primary" onClick={onClose}>
      {t(commonTexts.done())}
    </Button>
  );
  return (
    <Sheet title={t(protectTexts.title())} footer={footer} onClose={onClose}>
      <div ref={body} className="protect-step stack" tabIndex={-1} data-unsaved={proof && true}>
        {step !== 'done' && (
          <Steps current={step} done={{ code: hasRecoveryCode, backup: !needsBackup }} />
        )}
        {content()}
      </div>
    </Sheet>
  );
}
