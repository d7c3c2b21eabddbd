import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useText } from '../kit/language.ts';
import { Menu, Section, SheetMenuItem } from '../kit/menu.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { CheckCodeItem, CreateSecretItem } from '../tools/tool-items.tsx';
import { AutoLockSelect } from './auto-lock-select.tsx';
import { ChangePassphraseSheet } from './change-passphrase-sheet.tsx';
import { LanguageSelect } from './language-select.tsx';
import { settingsTexts } from './texts.ts';

export function SettingsSheet({ onClose }: { onClose(): void }): ReactNode {
  const t = useText();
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
