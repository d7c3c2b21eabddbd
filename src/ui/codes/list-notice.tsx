import type { ReactNode } from 'react';
import { UpdateNotice } from '../app/update-notice.tsx';
import { DriftNotice, OffsetBadge } from '../clock/clock-notices.tsx';
import { Alert, Callout } from '../kit/alert.tsx';
import { useText } from '../kit/language.ts';
import { SafetyNotice } from '../safety/safety-notice.tsx';
import { useVaultSnapshot } from '../session/context.ts';
import { PassphraseNotice } from '../sync/passphrase-notice.tsx';
import { SyncNotice } from '../sync/sync-notice.tsx';
import { DeletionNotice } from '../trash/trash-notices.tsx';
import { listTexts } from './texts.ts';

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
