import { type ReactNode, useState } from 'react';
import { isRemoved, type SyncState } from '../../sync/state.ts';
import { Button } from '../kit/button.tsx';
import { useText } from '../kit/language.ts';
import { Section } from '../kit/menu.tsx';
import { AccountNames, PagedList } from '../kit/paged-list.tsx';
import { useDate } from '../kit/use-date.ts';
import { useVault, useVaultSnapshot } from '../session/context.ts';
import { RemoveDeviceSheet } from './remove-device-sheet.tsx';
import { syncTexts } from './texts.ts';

export function Devices({ peers }: Pick<SyncState, 'peers'>): ReactNode {
  const t = useText();
  const formatDate = useDate();
  const vault = useVault();
  useVaultSnapshot();
  const [doomedId, setDoomedId] = useState<string>();
  const close = (): void => setDoomedId(undefined);
  const devices = Object.entries(peers).filter(([id]) => !isRemoved(vault, id));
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
          <RemoveDeviceSheet
            deviceId={doomedId}
            name={peers[doomedId]?.name ?? ''}
            onClose={close}
          />
        )}
      </Section>
    )
  );
}
