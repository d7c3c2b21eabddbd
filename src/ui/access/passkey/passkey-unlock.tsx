import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { isError } from '../../../i18n/app-catalog.ts';
import { delivery } from '../../../pwa/install.ts';
import { type LaunchPrompt, takeLaunchPrompt } from '../../../pwa/launch-prompt.ts';
import { passkeyCredential, passkeyErrors } from '../../../pwa/passkey.ts';
import type { Credential } from '../../../vault/slots.ts';
import { Alert } from '../../kit/alert.tsx';
import { onDemand } from '../../kit/on-demand.tsx';
import { useStore } from '../../kit/use-store.ts';
import { useTask } from '../../kit/use-task.ts';
import { PasskeyButton } from '../../shared/passphrase/sensor.tsx';
import { useSession } from '../../shared/session-hooks.ts';
import { sheetOverList } from '../../shared/sheet-over-list.ts';

const ReminderSheet = onDemand(async () => (await import('./reminder-sheet.tsx')).ReminderSheet);

/** A user who cancels and a browser that wants a tap first give the same error. Ignore both. */
function unlessRefused(error: unknown): void {
  if (!isError(error, passkeyErrors.refused)) throw error;
}

/** The lock screen's main button, which also prompts by itself when the session asks it to. */
export function PasskeyUnlock(): ReactNode {
  const session = useSession();
  const task = useTask();
  const button = useRef<HTMLButtonElement>(null);
  const isDue = useStore(session.passkeyPrompt) === 'now' && !delivery.moveToTab;

  async function unlock(credential: Credential, signal: AbortSignal): Promise<void> {
    const vault = await session.unlock(credential, signal);
    const { isReminderDue } = await import('../../../core/opening.ts');
    if (!vault.isLocked && isReminderDue(vault, Date.now()))
      sheetOverList.set((close) => <ReminderSheet onClose={close} />);
  }

  function prompt(signal: AbortSignal): Promise<void> {
    session.passkeyPrompt.set('never');
    return unlock(passkeyCredential(signal), signal);
  }

  const takeOver = useEffectEvent(({ credential, control }: LaunchPrompt): void => {
    task.run((signal) => {
      signal.addEventListener('abort', () => control.abort());
      return unlock(credential, control.signal)
        .catch((error) => control.signal.aborted || unlessRefused(error))
        .finally(() => control.abort());
    });
  });
  useEffect(() => {
    const begun = takeLaunchPrompt();
    if (begun) takeOver(begun);
  }, []);

  const ask = useEffectEvent((): void => {
    if (document.hidden) session.passkeyPrompt.set('on return');
    else task.run((signal) => prompt(signal).catch(unlessRefused));
  });
  useEffect(() => void (isDue && ask()), [isDue]);
  // Do not take the focus from the passphrase field, where the user may be typing.
  useEffect(() => void (document.activeElement === document.body && button.current?.focus()), []);

  return (
    <>
      <PasskeyButton
        ref={button}
        busy={task.busy}
        onClick={delivery.moveToTab ?? (() => task.run(prompt))}
      />
      <Alert problem={task.problem} />
    </>
  );
}
