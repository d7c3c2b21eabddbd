import type { ReactNode } from 'react';
import { Gate } from '../kit/gate.tsx';
import { useText } from '../kit/language.ts';
import { TaskForm } from '../kit/task-form.tsx';
import { CurrentPassphraseField, readCurrentPassphrase } from '../passphrase/passphrase-fields.tsx';
import { useSession } from '../session/context.ts';
import { unlockTexts } from './texts.ts';

export function UnlockScreen({ notice }: { notice?: ReactNode }): ReactNode {
  const t = useText();
  const session = useSession();
  return (
    <Gate title={t(unlockTexts.title())}>
      <TaskForm
        submitLabel={t(unlockTexts.unlock())}
        onSubmit={(values, signal) =>
          session.unlock(session.passphrase(readCurrentPassphrase(values), signal))
        }
      >
        <CurrentPassphraseField />
      </TaskForm>
      {notice}
    </Gate>
  );
}
