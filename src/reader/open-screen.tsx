import { type ReactNode, useRef, useState } from 'react';
import { describeProblem } from '../core/problem.ts';
import type { Message } from '../i18n/message.ts';
import { Alert } from '../ui/kit/alert.tsx';
import { Button } from '../ui/kit/button.tsx';
import { FileButton } from '../ui/kit/file-button.tsx';
import { useText } from '../ui/kit/language.ts';
import { SecretField } from '../ui/kit/secret-field.tsx';
import { LateCancel } from '../ui/kit/task-form.tsx';
import { useTask } from '../ui/kit/use-task.ts';
import { UserText } from '../ui/kit/user-text.tsx';
import { deriveInBlobWorker } from './derive.ts';
import { Logo } from './logo.tsx';
import {
  type LockedFile,
  type OpenedFile,
  openFile,
  readGift,
  readTumblerFile,
} from './open-file.ts';
import { giftTexts, readerErrors, readerTexts } from './texts.ts';
import '../ui/kit/gate.css';

interface OpenScreenProps {
  /** What this page itself carries, which takes the place of a chosen file. */
  gift: string | undefined;
  onOpened(file: OpenedFile): void;
}

/** Asks for a file and for what opens it. A file of the wrong kind is refused before any typing. */
export function OpenScreen({ gift, onOpened }: OpenScreenProps): ReactNode {
  const t = useText();
  const task = useTask();
  const isGift = gift !== undefined;
  const texts = isGift ? giftTexts : readerTexts;
  const field = useRef<HTMLInputElement>(null);
  const reading = useRef<Promise<LockedFile>>(undefined);
  const [chosen, setChosen] = useState<{ name: string; problem?: Message }>();

  function choose([file]: File[]): void {
    if (!file) return;
    task.cancel();
    task.clearProblem();
    const { name } = file;
    const started = readTumblerFile(file);
    reading.current = started;
    setChosen({ name });
    started.then(
      () => field.current?.focus(),
      (error) =>
        reading.current === started && setChosen({ name, problem: describeProblem(error) }),
    );
  }

  async function open(signal: AbortSignal): Promise<void> {
    const file = isGift ? readGift(gift) : await reading.current;
    if (!file) throw readerErrors.no_file();
    const opened = await openFile(file, field.current?.value ?? '', (request) =>
      deriveInBlobWorker(request, signal),
    );
    signal.throwIfAborted();
    onOpened(opened);
  }

  return (
    <main className="gate reader-gate stack">
      <header>
        <Logo size={56} />
        <h1>{t(texts.title())}</h1>
        <p className="muted">{t(texts.lead())}</p>
      </header>
      <form
        className="stack"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          task.run(open);
        }}
      >
        {!isGift && (
          <FileButton
            hint={chosen ? <UserText>{chosen.name}</UserText> : t(readerTexts.fileHint())}
            onFiles={choose}
          />
        )}
        <SecretField
          ref={field}
          label={t(texts.proof())}
          hint={isGift && t(giftTexts.proofHint())}
          autoFocus={isGift}
        />
        <Button type="submit" variant="primary" busy={task.busy}>
          {t(readerTexts.open())}
        </Button>
        <Alert problem={task.problem ?? chosen?.problem} />
        {task.busy && <LateCancel onCancel={task.cancel} />}
      </form>
    </main>
  );
}
