import { type ReactNode, useState } from 'react';
import { checkCredential } from '../../../vault/check-credential.ts';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { useSession, useVault } from '../session-hooks.ts';
import { CurrentPassphraseField, readCurrentPassphrase } from './passphrase-fields.tsx';

interface PassphraseGateProps {
  submitLabel: string;
  children: ReactNode;
}

/** Shows its children only once the vault's passphrase has been typed again. */
export function PassphraseGate({ submitLabel, children }: PassphraseGateProps): ReactNode {
  const session = useSession();
  const vault = useVault();
  const [passed, setPassed] = useState(false);

  async function check(values: FormValues, signal: AbortSignal): Promise<void> {
    await checkCredential(vault, session.passphrase(readCurrentPassphrase(values), signal));
    if (!signal.aborted) setPassed(true);
  }

  if (passed) return children;
  return (
    <TaskForm submitLabel={submitLabel} onSubmit={check}>
      <CurrentPassphraseField />
    </TaskForm>
  );
}
