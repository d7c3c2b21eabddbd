import { type ReactNode, useEffect, useState } from 'react';
import { Alert } from './alert.tsx';
import { Button } from './button.tsx';
import { useText } from './language.ts';
import { commonTexts } from './texts.ts';
import { useTask } from './use-task.ts';

const OFFER_CANCEL_AFTER_MS = 1_000;

/** Appears once the work has turned out to be slow. */
export function LateCancel({ onCancel }: { onCancel(): void }): ReactNode {
  const t = useText();
  const [due, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), OFFER_CANCEL_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    due && (
      <div className="late-cancel">
        <progress aria-label={t(commonTexts.working())} />
        <Button variant="quiet" onClick={onCancel}>
          {t(commonTexts.cancel())}
        </Button>
      </div>
    )
  );
}

/** Gives a named field's text. Secrets are read this way so that they never sit in React state. */
export type FormValues = (name: string) => string;

interface TaskFormProps {
  submitLabel: string;
  variant?: 'primary' | 'danger';
  onSubmit(values: FormValues, signal: AbortSignal): Promise<unknown>;
  children?: ReactNode;
}

/** A form with its submit button, progress, cancelling and error. */
export function TaskForm({
  submitLabel,
  variant = 'primary',
  onSubmit,
  children,
}: TaskFormProps): ReactNode {
  const task = useTask();
  return (
    <form
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const data = new FormData(event.currentTarget);
        task.run((signal) => onSubmit((name) => String(data.get(name) ?? ''), signal));
      }}
    >
      {children}
      <Alert problem={task.problem} />
      <Button type="submit" variant={variant} busy={task.busy}>
        {submitLabel}
      </Button>
      {task.busy && <LateCancel onCancel={task.cancel} />}
    </form>
  );
}
