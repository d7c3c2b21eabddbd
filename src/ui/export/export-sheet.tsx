import { FileLock, FileText, Printer, QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '../kit/alert.tsx';
import { useText } from '../kit/language.ts';
import { Menu, SheetMenuItem } from '../kit/menu.tsx';
import { Sheet } from '../kit/sheet.tsx';
import { PassphraseGate } from '../shared/passphrase/passphrase-gate.tsx';
import { AegisExport, type ExportProps, LinksExport } from './file-exports.tsx';
import { GoogleExport } from './google-export.tsx';
import { PaperExport } from './paper-export.tsx';
import { exportTexts } from './texts.ts';

const FORMS = [
  { name: 'aegis', icon: FileLock, Export: AegisExport, encrypted: true },
  { name: 'links', icon: FileText, Export: LinksExport, encrypted: false },
  { name: 'google', icon: QrCode, Export: GoogleExport, encrypted: false },
  { name: 'paper', icon: Printer, Export: PaperExport, encrypted: false },
] as const;

export function ExportSheet({ accounts, onClose }: ExportProps & { onClose(): void }): ReactNode {
  const t = useText();
  const count = accounts.length;
  return (
    <Sheet title={t(exportTexts.title())} onClose={onClose}>
      <p className="hint">{t(count > 0 ? exportTexts.lead({ count }) : exportTexts.nothing())}</p>
      {count > 0 && (
        <Menu>
          {FORMS.map(({ name, icon, Export, encrypted }) => (
            <SheetMenuItem key={name} icon={icon} label={t(exportTexts[name]())}>
              {(close) => (
                <Sheet title={t(exportTexts[name]())} onClose={close}>
                  {!encrypted && <Callout tone="warning">{t(exportTexts.unencrypted())}</Callout>}
                  <PassphraseGate submitLabel={t(exportTexts.continue())}>
                    <Export accounts={accounts} />
                  </PassphraseGate>
                </Sheet>
              )}
            </SheetMenuItem>
          ))}
        </Menu>
      )}
    </Sheet>
  );
}
