import type { ReactNode } from 'react';
import { UpdateNotice } from '../app/update-notice.tsx';
import { Alert, Callout } from '../kit/alert.tsx';
import { useText } from '../kit/language.ts';
import { useVaultSnapshot } from '../session/context.ts';
import { codesTexts } from './texts.ts';

/** The one most pressing thing that the list has to say. */
export function ListNotice(): ReactNode {
  const t = useText();
  const { damagedCount, unsupportedCount } = useVaultSnapshot();
  return (
    <UpdateNotice>
      {damagedCount > 0 ? (
        <Alert problem={codesTexts.damaged({ count: damagedCount })} />
      ) : (
        unsupportedCount > 0 && (
          <Callout tone="warning">{t(codesTexts.unsupported({ count: unsupportedCount }))}</Callout>
        )
      )}
    </UpdateNotice>
  );
}
