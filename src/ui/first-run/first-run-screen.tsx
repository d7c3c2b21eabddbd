import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '../kit/alert.tsx';
import { Gate } from '../kit/gate.tsx';
import { useText } from '../kit/language.ts';
import { TaskForm } from '../kit/task-form.tsx';
import {
  ManagerAccountName,
  NewPassphraseFields,
  readNewPassphrase,
} from '../passphrase/passphrase-fields.tsx';
import { useSession } from '../session/context.ts';
import { firstRunTexts } from './texts.ts';

export function FirstRunScreen({ notice }: { notice?: ReactNode }): ReactNode {
  const t = useText();
  const session = useSession();
  return (
    <Gate title={t(firstRunTexts.title())} lead={t(firstRunTexts.lead())}>
      <TaskForm
        submitLabel={t(firstRunTexts.create())}
        onSubmit={(values, signal) =>
          session.create(session.passphrase(readNewPassphrase(values), signal))
        }
      >
        <ManagerAccountName />
        <NewPassphraseFields />
        <Callout icon={KeyRound}>{t(firstRunTexts.noReset())}</Callout>
      </TaskForm>
      {notice}
    </Gate>
  );
}
