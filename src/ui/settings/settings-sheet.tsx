import { KeyRound, Share } from 'lucide-react';
import type { ReactNode } from 'react';
import { useText } from '../kit/language.ts';
import { Menu, Section, SheetMenuItem } from '../kit/menu.tsx';
import { onDemand } from '../kit/on-demand.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { useListedAccounts } from '../session/listed-accounts.ts';
import { CheckCodeItem, CreateSecretItem } from '../tools/tool-items.tsx';
import { AutoLockSelect } from './auto-lock-select.tsx';
import { ChangePassphraseSheet } from './change-passphrase-sheet.tsx';
import { LanguageSelect } from './language-select.tsx';
import { settingsTexts } from './texts.ts';

const ExportSheet = onDemand(async () => (await import('../export/export-sheet.tsx')).ExportSheet);

export function SettingsSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
  const accounts = useListedAccounts();
  return (
    <Sheet title={t(settingsTexts.title())} onClose={onClose}>
      <Section title={t(settingsTexts.security())}>
        <AutoLockSelect />
        <Menu>
          <SheetMenuItem icon={KeyRound} label={t(settingsTexts.changePassphrase())}>
            {(close) => <ChangePassphraseSheet onClose={close} />}
          </SheetMenuItem>
        </Menu>
      </Section>
      <Section title={t(settingsTexts.data())}>
        <Menu>
          <SheetMenuItem icon={Share} label={t(settingsTexts.export())}>
            {(close) => <ExportSheet accounts={accounts} onClose={close} />}
          </SheetMenuItem>
        </Menu>
      </Section>
      <Section title={t(settingsTexts.appearance())}>
        <LanguageSelect />
      </Section>
      <Section title={t(settingsTexts.tools())}>
        <Menu>
          <CreateSecretItem />
          <CheckCodeItem />
        </Menu>
      </Section>
    </Sheet>
  );
}
