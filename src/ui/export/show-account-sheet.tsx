import type { ReactNode } from 'react';
import type { Account } from '../../account/account.ts';
import { linkOrSteamKey } from '../../formats/writers/links.ts';
import { Callout } from '../kit/alert.tsx';
import { Copyable } from '../kit/copyable.tsx';
import { useText } from '../kit/language.ts';
import { Sheet } from '../kit/sheet.tsx';
import { commonTexts } from '../kit/texts.ts';
import { AccountNames } from '../shared/account-names.tsx';
import { LinkDetails } from '../shared/link-details.tsx';
import { PassphraseGate } from '../shared/passphrase/passphrase-gate.tsx';
import { sharedTexts } from '../shared/texts.ts';
import { NoteShown } from './note-export.tsx';
import { exportTexts } from './texts.ts';

interface ShowAccountSheetProps {
  account: Account;
  onClose(): void;
}

export function ShowAccountSheet({ account, onClose }: ShowAccountSheetProps): ReactNode {
  const t = useText();
  const isSteam = account.type === 'steam';
  return (
    <Sheet title={t(exportTexts.showTitle())} onClose={onClose}>
      <AccountNames account={account} wraps />
      <Callout tone="warning">{t(sharedTexts.showWarning())}</Callout>
      <PassphraseGate submitLabel={t(commonTexts.continue())}>
        {isSteam && <p className="hint">{t(exportTexts.steamElsewhere())}</p>}
        <LinkDetails account={account} />
        {isSteam && (
          <Copyable label={t(exportTexts.forBitwarden())} value={linkOrSteamKey(account)} />
        )}
        <NoteShown event="keyShown" accounts={[account]} />
      </PassphraseGate>
    </Sheet>
  );
}
