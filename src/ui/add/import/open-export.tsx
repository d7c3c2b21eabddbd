import type { ReactNode } from 'react';
import { useRef } from 'react';
import { decodeText } from '../../../formats/decode-text.ts';
import { fileErrors } from '../../../formats/errors.ts';
import { LIMITS, MAX_FILE_BYTES } from '../../../formats/limits.ts';
import type { ReadOptions } from '../../../formats/read-file.ts';
import type { ReadResult } from '../../../formats/result.ts';
import { isError } from '../../../i18n/app-catalog.ts';
import type { Message } from '../../../i18n/message.ts';
import { deriveInWorker } from '../../../pwa/derive-in-worker.ts';
import { readPicture } from '../../../scan/picture.ts';
import { Field } from '../../kit/field.tsx';
import { useText } from '../../kit/language.ts';
import { SecretField } from '../../kit/secret-field.tsx';
import { Sheet } from '../../kit/sheet.tsx';
import { type FormValues, TaskForm } from '../../kit/task-form.tsx';
import type { Ask } from '../../kit/use-question.tsx';
import { UserText } from '../../kit/user-text.tsx';
import { importTexts } from './texts.ts';

type Secrets = Pick<ReadOptions, 'password' | 'keyFile'>;

interface PasswordSheetProps {
  fileName: string;
  need: Message;
  onPassword(secrets: Secrets, signal: AbortSignal): Promise<void>;
  onClose(): void;
}

function PasswordSheet({ fileName, need, onPassword, onClose }: PasswordSheetProps): ReactNode {
  const t = useText();
  const keyFile = useRef<HTMLInputElement>(null);
  const takesKeyFile = (need.params as { app?: string } | undefined)?.app === 'KeePass';

  async function open(values: FormValues, signal: AbortSignal): Promise<void> {
    const file = keyFile.current?.files?.[0];
    if (file && file.size > MAX_FILE_BYTES)
      throw fileErrors.too_large({ megabytes: LIMITS.megabytes });
    const bytes = file && new Uint8Array(await file.arrayBuffer());
    await onPassword({ password: values('password'), keyFile: bytes }, signal);
  }

  return (
    <Sheet title={t(importTexts.encrypted())} onClose={onClose}>
      <p>
        {t(need)} <UserText className="file-name hint">{fileName}</UserText>
      </p>
      <TaskForm submitLabel={t(importTexts.open())} onSubmit={open}>
        <SecretField
          name="password"
          label={t(importTexts.password())}
          hint={t(importTexts.passwordHint())}
          data-autofocus
        />
        {takesKeyFile && <Field type="file" ref={keyFile} label={t(importTexts.keyFile())} />}
      </TaskForm>
    </Sheet>
  );
}

/** A picture in a page that cannot be opened, or has no code, costs only its own account. */
const readEmbedded = (picture: Blob, signal: AbortSignal): Promise<string[]> =>
  readPicture(picture, signal).catch(() => {
    signal.throwIfAborted();
    return [];
  });

/** Reads another app's export, asking for its password for as long as the user cares to try. */
export async function openExport(file: File, ask: Ask, signal: AbortSignal): Promise<ReadResult> {
  const [{ readFile }, { holdsGift }, buffer] = await Promise.all([
    import('../../../formats/read-file.ts'),
    import('../../../formats/gift-page.ts'),
    file.arrayBuffer(),
  ]);
  const read = (secrets: Secrets, until: AbortSignal): Promise<ReadResult> =>
    readFile(new Uint8Array(buffer), {
      ...secrets,
      readPicture: (picture) => readEmbedded(picture, until),
      derive: (request) => deriveInWorker(request, until),
    });
  try {
    return await read({}, signal);
  } catch (need) {
    if (!isError(need, fileErrors.password_needed)) throw need;
    const isGift = holdsGift(decodeText(new Uint8Array(buffer)) ?? '');
    const result = await ask<ReadResult>((answer, dismiss) => (
      <PasswordSheet
        fileName={file.name}
        need={isGift ? importTexts.giftLead() : need}
        onPassword={(secrets, until) => read(secrets, until).then(answer)}
        onClose={dismiss}
      />
    ));
    if (!result) throw need;
    return result;
  }
}
