import { CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type OpenedCopy, openCopy, readCopy, type SealedCopy } from '../../../transfer/copy.ts';
import type { Credential } from '../../../vault/slots.ts';
import { Callout } from '../../kit/alert.tsx';
import { useText } from '../../kit/language.ts';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import { useBack } from '../../kit/use-back.ts';
import { openByTyped } from '../../shared/passphrase/open-by-typed.ts';
import {
  CurrentPassphraseField,
  readCurrentPassphrase,
} from '../../shared/passphrase/passphrase-fields.tsx';
import { useSession } from '../../shared/session-hooks.ts';
import { ReceiveSteps } from './receive-steps.tsx';
import { receiveTexts } from './texts.ts';

interface ReceiveCopyProps {
  /** `proof` is the credential that opened it. */
  onOpened(copy: OpenedCopy, proof: Credential): Promise<void>;
  onByCode(): void;
}

function OpenCopyForm({
  sealed,
  onOpened,
}: Pick<ReceiveCopyProps, 'onOpened'> & { sealed: SealedCopy }): ReactNode {
  const t = useText();
  const session = useSession();

  async function open(values: FormValues, signal: AbortSignal): Promise<void> {
    const typed = readCurrentPassphrase(values);
    await openByTyped(session, typed, signal, (proof) => openCopy(sealed, proof), onOpened);
  }

  return (
    <>
      <Callout icon={CircleCheck}>{t(receiveTexts.arrived())}</Callout>
      <TaskForm submitLabel={t(receiveTexts.open())} onSubmit={open}>
        <CurrentPassphraseField hint={t(receiveTexts.orRecovery())} />
      </TaskForm>
    </>
  );
}

/** For a device without a vault: receives one, and asks for its passphrase or recovery code. */
export function ReceiveCopy({ onOpened, onByCode }: ReceiveCopyProps): ReactNode {
  const camera = useState('');
  const [sealed, setSealed] = useState<SealedCopy>();
  useBack(sealed ? () => setSealed(undefined) : undefined);
  return sealed ? (
    <OpenCopyForm sealed={sealed} onOpened={onOpened} />
  ) : (
    <ReceiveSteps
      purpose="copy"
      camera={camera}
      onMessage={async (message) => setSealed(readCopy(message))}
      onByCode={onByCode}
    />
  );
}
