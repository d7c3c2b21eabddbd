import { type ReactNode, useState } from 'react';
import { isRemoved, removeDevice, type SyncState } from '../../sync/state.ts';
import { Callout } from '../kit/alert.tsx';
import { Button } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { Section } from '../kit/menu.tsx';
import { AccountNames, PagedList } from '../kit/paged-list.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { TaskForm } from '../kit/task-form.tsx';
import { useDate } from '../kit/use-date.ts';
import { useVault, useVaultSnapshot } from '../session/context.ts';
import { syncFirst } from './runner.ts';
import { syncTexts } from './texts.ts';

export function Devices({ peers }: Pick<SyncState, 'peers'>): ReactNode {
  const t = useText();
  const formatDate = useDate();
  const vault = useVault();
  useVaultSnapshot();
  const [doomedId, setDoomedId] = useState<string>();
  const close = (): void => setDoomedId(undefined);
  const devices = Object.entries(peers).filter(([id]) => !isRemoved(vault, id));

  async function remove(deviceId: string, signal: AbortSignal): Promise<void> {
    await syncFirst();
    signal.throwIfAborted();
    await removeDevice(vault, deviceId);
    close();
  }

  return (
    devices.length > 0 && (
      <Section title={t(syncTexts.devices())}>
        <PagedList label={t(syncTexts.devices())} items={devices}>
          {([id, { name, writtenAt }]) => (
            <li key={id}>
              <AccountNames
                account={{ issuer: name, name: writtenAt ? formatDate(writtenAt) : '' }}
              />
              <Button variant="quiet" onClick={() => setDoomedId(id)}>
                {t(syncTexts.remove())}
              </Button>
            </li>
          )}
        </PagedList>
        {doomedId && (
          <Sheet title={t(syncTexts.removeDevice())} onClose={close}>
            <TaskForm
              variant="danger"
              submitLabel={t(syncTexts.removeDevice())}
              onSubmit={(_, signal) => remove(doomedId, signal)}
            >
              <Callout tone="warning">{t(syncTexts.removeWarning())}</Callout>
            </TaskForm>
          </Sheet>
        )}
      </Section>
    )
  );
}
