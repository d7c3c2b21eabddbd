import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { hasUntypedPassphrase } from '../../../vault/header.ts';
import { useText } from '../../kit/language.ts';
import { Notice } from '../../kit/notice.tsx';
import { onDemand } from '../../kit/on-demand.tsx';
import { useVault, useVaultSnapshot } from '../../shared/session-hooks.ts';
import { sheetOverList } from '../../shared/sheet-over-list.ts';
import { syncTexts } from './texts.ts';

const NewPassphraseSheet = onDemand(
  async () => (await import('./new-passphrase-sheet.tsx')).NewPassphraseSheet,
);

/** Announces a passphrase that was changed on another device, else shows `children`. */
export function PassphraseNotice({ children }: { children: ReactNode }): ReactNode {
  const t = useText();
  const vault = useVault();
  useVaultSnapshot();
  const [isPutOff, setPutOff] = useState(false);
  if (isPutOff || !hasUntypedPassphrase(vault.header)) return children;
  return (
    <Notice
      icon={KeyRound}
      action={t(syncTexts.typeIt())}
      onAction={() => sheetOverList.set((close) => <NewPassphraseSheet onClose={close} />)}
      onNotNow={() => setPutOff(true)}
    >
      {t(syncTexts.passphraseChanged())}
    </Notice>
  );
}
