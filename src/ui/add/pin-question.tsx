import type { ReactNode } from 'react';
import type { AccountDraft } from '../../account/account.ts';
import { needsPin, normaliseSettings } from '../../otp/settings.ts';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { TaskForm } from '../kit/task-form.tsx';
import { commonTexts } from '../kit/texts.ts';
import type { Ask } from '../kit/use-question.tsx';
import { PinField } from '../shared/account-form/pin-field.tsx';
import { accountLabel } from '../shared/account-label.tsx';
import { addTexts } from './texts.ts';

interface PinSheetProps {
  draft: AccountDraft;
  onAnswer(completed: AccountDraft): void;
  onClose(): void;
}

function PinSheet({ draft, onAnswer, onClose }: PinSheetProps): ReactNode {
  const t = useText();
  return (
    <Sheet title={t(addTexts.needsPin({ account: accountLabel(draft) }))} onClose={onClose}>
      <TaskForm
        submitLabel={t(commonTexts.save())}
        onSubmit={async (values) =>
          onAnswer({
            ...draft,
            ...normaliseSettings({ ...draft, pin: values('pin').trim() || undefined }),
          })
        }
      >
        <PinField name="pin" data-autofocus />
      </TaskForm>
    </Sheet>
  );
}

/** The draft with the PIN that it lacked, or `undefined` when the user gives none. */
export async function withPin(draft: AccountDraft, ask: Ask): Promise<AccountDraft | undefined> {
  if (!needsPin(draft)) return draft;
  return ask<AccountDraft>((answer, dismiss) => (
    <PinSheet draft={draft} onAnswer={answer} onClose={dismiss} />
  ));
}
