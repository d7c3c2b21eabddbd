import { Fingerprint } from 'lucide-react';
import type { ReactNode } from 'react';
import { passkeyCredential } from '../../../pwa/passkey.ts';
import { isReminderDue } from '../../../session/passphrase-seen.ts';
import { Alert } from '../../kit/alert.tsx';
import { Button } from '../../kit/button.tsx';
import { useText } from '../../kit/language.ts';
import { onDemand } from '../../kit/on-demand.tsx';
import { useTask } from '../../kit/use-task.ts';
import { useSession } from '../../shared/session-hooks.ts';
import { sheetOverList } from '../../shared/sheet-over-list.ts';
import { passkeyTexts } from './texts.ts';

const ReminderSheet = onDemand(async () => (await import('./reminder-sheet.tsx')).ReminderSheet);

export function PasskeyUnlock(): ReactNode {
  const t = useText();
  const session = useSession();
  const task = useTask();

  async function unlock(signal: AbortSignal): Promise<void> {
    const vault = await session.unlock(passkeyCredential(signal));
    if (isReminderDue(vault)) sheetOverList.set((close) => <ReminderSheet onClose={close} />);
  }

  return (
    <>
      <Button icon={Fingerprint} busy={task.busy} onClick={() => task.run(unlock)}>
        {t(passkeyTexts.unlock())}
      </Button>
      <Alert problem={task.problem} />
    </>
  );
}
