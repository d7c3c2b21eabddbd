import type { ReactNode } from 'react';
import { deriveInWorker } from '../../../crypto/derive-in-worker.ts';
import { fileErrors } from '../../../formats/errors.ts';
import type { ReadResult } from '../../../formats/result.ts';
import { isError } from '../../../i18n/app-catalog.ts';
import type { Message } from '../../../i18n/message.ts';
import { useText } from '../../kit/language.ts';
import { SecretField } from '../../kit/secret-field.tsx';
import { Sheet } from '../../kit/sheet.tsx';
import { TaskForm } from '../../kit/task-form.tsx';
import type { Ask } from '../../kit/use-question.tsx';
import { importTexts } from './texts.ts';

interface PasswordSheetProps {
  fileName: string;
  need: Message;
  onPassword(password: string, signal: AbortSignal): Promise<void>;
  onClose(): void;
}

function PasswordSheet({ fileName, need, onPassword, onClose }: PasswordSheetProps): ReactNode {
  const t = useText();
  return (
    <Sheet title={t(importTexts.encrypted())} onClose={onClose}>
      <p>
        {t(need)} <bdi className="file-name hint">{fileName}</bdi>
      </p>
      <TaskForm
        submitLabel={t(importTexts.open())}
        onSubmit={(values, signal) => onPassword(values('password'), signal)}
      >
        <SecretField
          name="password"
          label={t(importTexts.password())}
          hint={t(importTexts.passwordHint())}
          data-autofocus
        />
      </TaskForm>
    </Sheet>
  );
}

/** Reads another app's export, asking for its password for as long as the user cares to try. */
export async function openExport(file: File, ask: Ask, signal: AbortSignal): Promise<ReadResult> {
  const [{ readFile }, buffer] = await Promise.all([
    import('../../../formats/read-file.ts'),
    file.arrayBuffer(),
  ]);
  const read = (password: string | undefined, until: AbortSignal): Promise<ReadResult> =>
    readFile(new Uint8Array(buffer), {
      password,
      derive: (request) => deriveInWorker(request, until),
    });
  try {
    return await read(undefined, signal);
  } catch (need) {
    if (!isError(need, fileErrors.password_needed)) throw need;
    const result = await ask<ReadResult>((answer, dismiss) => (
      <PasswordSheet
        fileName={file.name}
        need={need}
        onPassword={(password, until) => read(password, until).then(answer)}
        onClose={dismiss}
      />
    ));
    if (!result) throw need;
    return result;
  }
}
