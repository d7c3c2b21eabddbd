import type { ReactNode } from 'react';
import { DeletionNotice } from '../edit/trash/trash-notices.tsx';
import { Alert, Callout } from '../kit/alert.tsx';
import { useText } from '../kit/language.ts';
import { listTexts } from '../list/texts.ts';
import { SafetyNotice } from '../safety/safety-notice.tsx';
import { PassphraseNotice } from '../safety/sync/passphrase-notice.tsx';
import { SyncNotice } from '../safety/sync/sync-notice.tsx';
import { DriftNotice, OffsetBadge } from '../settings/clock/clock-notices.tsx';
import { useVaultSnapshot } from '../shared/session-hooks.ts';
import { UpdateNotice } from './update-notice.tsx';

/** The one most pressing thing that the list has to say. */
export function ListNotice(): ReactNode {
  const t = useText();
  const { damagedCount, unsupportedCount } = useVaultSnapshot();
  const damage = damagedCount > 0 && <Alert problem={listTexts.damaged({ count: damagedCount })} />;
  const tooNew = unsupportedCount > 0 && (
    <Callout tone="warning">{t(listTexts.unsupported({ count: unsupportedCount }))}</Callout>
  );
  return (
    <>
      <UpdateNotice locks>
        {damage || (
          <DriftNotice>
            {tooNew || (
              <DeletionNotice>
                <SyncNotice>
                  <PassphraseNotice>
                    <SafetyNotice />
                  </PassphraseNotice>
                </SyncNotice>
              </DeletionNotice>
            )}
          </DriftNotice>
        )}
      </UpdateNotice>
      <OffsetBadge />
    </>
  );
}
