import type { ReactNode } from 'react';
import type { Account } from '../../account/account.ts';
import { Callout } from '../kit/alert.tsx';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { LinkDetails } from '../shared/link-details.tsx';
import { PassphraseGate } from '../shared/passphrase/passphrase-gate.tsx';
import { NoteShown } from './note-export.tsx';
import { exportTexts } from './texts.ts';

interface ShowAccountSheetProps {
  account: Account;
  onClose(): void;
}

export function ShowAccountSheet({ account, onClose }: ShowAccountSheetProps): ReactNode {
  const t = useText();
  return (
    <Sheet title={t(exportTexts.showTitle())} onClose={onClose}>
      <Callout tone="warning">{t(exportTexts.showWarning())}</Callout>
      <PassphraseGate submitLabel={t(exportTexts.show())}>
        <LinkDetails account={account} />
        <NoteShown event="keyShown" accounts={[account]} />
      </PassphraseGate>
    </Sheet>
  );
}
