import type { ClipboardEvent, ReactNode } from 'react';
import { readConnectionCode } from '../../../sync/connection.ts';
import type { Connection } from '../../../sync/store.ts';
import { useText } from '../../kit/language.ts';
import { SecretField } from '../../kit/secret-field.tsx';
import { TaskForm } from '../../kit/task-form.tsx';
import { commonTexts } from '../../kit/texts.ts';
import { connectionCodeTexts } from '../texts.ts';

interface ConnectionCodeFormProps {
  hint?: string;
  focused?: boolean;
  onGiven(connection: Connection): void;
}

/** Goes on by itself when a whole code is pasted. */
export function ConnectionCodeForm({ hint, focused, onGiven }: ConnectionCodeFormProps): ReactNode {
  const t = useText();

  function takePasted(event: ClipboardEvent): void {
    try {
      onGiven(readConnectionCode(event.clipboardData.getData('text').trim()));
      // The next step's field takes the focus, and must not get the code.
      event.preventDefault();
    } catch {
      // It may be a part of the code. "Continue" says what is wrong.
    }
  }

  return (
    <TaskForm
      submitLabel={t(commonTexts.continue())}
      onSubmit={async (values) => onGiven(readConnectionCode(values('connection').trim()))}
    >
      <SecretField
        name="connection"
        autoComplete="off"
        label={t(connectionCodeTexts.name())}
        hint={hint}
        autoFocus={focused}
        onPaste={takePasted}
      />
    </TaskForm>
  );
}
